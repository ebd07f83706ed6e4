// Steps become forms, forms become a graph of types, and those get names and a layout.

import type { CompiledSubschema } from '@polyschema/core';
import { withinStack } from '@polyschema/core/toolkit';
import { entryOf } from './collections';
import { Filler } from './defaults/filler';
import type { Sub } from './subschemas';
import { titleOf } from './syntax/comments';
import { mergeEqual } from './syntax/merge';
import type { TypeNode } from './syntax/nodes';
import { Translator } from './syntax/translator';
import { listTagsInUntagged } from './syntax/untagged';
import { targetOf, withoutAlias, withoutAliases } from './text/aliases';
import { declaredNodes } from './text/declared';
import { isTypeName, nameInTitle, typeName } from './text/identifiers';
import { Names } from './text/names';
import { Printer } from './text/printer';
import { nameOfDefinition, nameOfSource, nameOfTitle } from './text/suggestions';

const WITH_DEFAULTS = 'WithDefaults';

export interface Subject {
  readonly sub: Sub;
  readonly reading: CompiledSubschema['reading'];
}

export interface Root extends Subject {
  readonly name?: string | undefined;
  readonly fallbackName?: string | undefined;
  readonly withDefaults?: boolean | undefined;
}

export interface DeclaredTypes {
  /** Declares and exports each type once. */
  readonly text: string;
  readonly roots: readonly { readonly name: string; readonly nameWithDefaults: string | undefined }[];
  /** All that the text exports. */
  readonly names: readonly string[];
}

function nameOfRoot({ name, fallbackName }: Root, node: TypeNode): string {
  const given = name !== undefined && isTypeName(name) ? name : typeName(name);
  const own = nameOfDefinition(node.source) ?? nameOfTitle(node.source);
  const target = targetOf(node)?.source;
  // A title that is a whole sentence makes a worse name than a file does.
  const longTitle = nameInTitle(titleOf(node.source))?.name;
  return given ?? own ?? (target && nameOfSource(target)) ?? typeName(fallbackName) ?? longTitle ?? 'Data';
}

function write(roots: readonly Root[], definitions: readonly Subject[], reserved: readonly string[]): DeclaredTypes {
  const translators = new Map<string, Translator>();
  const translate = ({ sub, reading }: Subject) =>
    entryOf(
      translators,
      `${reading.exactNumbers === true} ${reading.values === 'javascript'}`,
      () => new Translator(reading),
    ).translate(sub);
  const filler = new Filler();
  const wanted = roots.map((root) => {
    const node = translate(root);
    const name = nameOfRoot(root, node);
    const filled = root.withDefaults ? translate({ ...root, sub: filler.filled(root.sub) }) : node;
    return { name, plain: withoutAlias(node, name), filled: withoutAlias(filled, name) };
  });
  const all = [
    ...wanted.map(({ plain }) => plain),
    ...definitions.map(translate),
    ...wanted.map(({ filled }) => filled),
  ];
  const merged = mergeEqual(withoutAliases(all));
  listTagsInUntagged(merged);
  const [plain, filled] = [merged.slice(0, merged.length - roots.length), merged.slice(merged.length - roots.length)];

  const names = new Names(declaredNodes(merged), reserved);
  const rootNames = wanted.map(({ name }, index) => names.nameRoot(plain[index] as TypeNode, name));
  names.declare(plain);
  const named = rootNames.map((name, index) => {
    const node = filled[index] as TypeNode;
    if (!roots[index]?.withDefaults) return { name, nameWithDefaults: undefined };
    const same = node === plain[index] ? name : names.ofNodes.get(node);
    return { name, nameWithDefaults: same ?? names.nameRoot(node, name + WITH_DEFAULTS) };
  });
  names.declare(filled, WITH_DEFAULTS);

  const printer = new Printer(names.ofNodes);
  const { declarations } = names;
  const text = declarations.map((declaration) => printer.declaration(declaration)).join('\n');
  return { text, roots: named, names: declarations.map(({ name }) => name) };
}

/** The `definitions` are declared even if no root reaches them. */
export function writeTypes(
  roots: readonly Root[],
  definitions: readonly Subject[],
  reserved: readonly string[],
): DeclaredTypes {
  return withinStack(() => write(roots, definitions, reserved));
}
