// The schemas of a document that get a type: its root, and its definitions.

import {
  type CompiledSubschema,
  type CompileOptions,
  type Engine,
  parsePointer,
  type Schema,
  SchemaError,
  type Subschema,
  stepsOf,
  toPointer,
  type Validator,
} from '@polyschema/core';
import { encodeFragment, isSchema, splitFragment } from '@polyschema/core/toolkit';
import { type Sub, subOf } from '../declarations/subschemas';
import { typeName } from '../declarations/text/identifiers';
import type { Subject } from '../declarations/writer';
import { holdsDefinitions, isDefinition, namesIn, placeOf, written } from '../graph/nodes';
import { expectSchema } from '../graph/open';

export interface Subjects {
  readonly root: Subject;
  /** Whether the document is no schema, so that the root is only a table of the definitions by their keys. */
  readonly isTable: boolean;
  readonly definitions: readonly Subject[];
}

const subjectOf = (sub: CompiledSubschema): Subject => ({ sub, reading: sub.reading });
const referenceTo = (pointer: string) => `#${encodeFragment(pointer)}`;

/** The references to the definitions in a schema, at any depth, in the order in which they are written. */
function definitionsIn(root: Subschema): string[] {
  const found: string[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const holders = namesIn(node.schema).filter((name) => holdsDefinitions(node.dialect, name));
    for (const holder of holders)
      for (const [key, schema] of Object.entries(written(node, holder) ?? {}))
        if (isSchema(schema)) found.push(referenceTo(node.pointer + toPointer([holder, key])));
    for (const child of node.children.toReversed()) if (!child.isExpansion) pending.push(child);
  }
  return found;
}

/** The schemas that an OpenAPI document has by name. Undefined for a document that is a schema itself. */
function componentsOf(root: Subschema): Subschema[] | undefined {
  if (root.parent || root.dialect.checkTarget?.(root) === undefined) return undefined;
  const isComponent = ({ path }: Subschema) => path.length === 3 && path[0] === 'components' && path[1] === 'schemas';
  return root.children.filter((child) => isComponent(child) || isDefinition(child));
}

/** For those who must load other documents first: the fragments of the schemas that get a type beside the root. */
export function typedSchemasIn(root: Subschema): { components: string[]; definitions: string[] } {
  const components = componentsOf(root);
  return {
    components: components?.map(({ pointer }) => referenceTo(pointer)) ?? [],
    definitions: (components ?? [root]).flatMap(definitionsIn),
  };
}

/** A schema works even if a definition that it never applies does not. Nothing is known of such a definition. */
function definitionAt(validator: Validator<unknown>, reference: string): Subject {
  try {
    return subjectOf(stepsOf(validator, reference));
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    const name = typeName(parsePointer(splitFragment(reference)[1]).at(-1)) ?? 'Definition';
    const comment = `This definition is not in use, and cannot be compiled (${error.code}).`;
    return { sub: { steps: [], label: { name, comment } }, reading: stepsOf(validator).reading };
  }
}

export function subjectsOfValidator(validator: Validator<unknown>): Subjects {
  const root = stepsOf(validator);
  const { source } = root;
  const definitions = source ? definitionsIn(source).map((reference) => definitionAt(validator, reference)) : [];
  return { root: subjectOf(root), isTable: false, definitions };
}

function tableOf(components: ReadonlyMap<string, Sub>): Sub {
  const names = [...components.keys()];
  const referring = (schema: Sub) => subOf({ kind: 'reference', schema });
  return subOf(
    { kind: 'type', types: ['object'] },
    { kind: 'namedMembers', schemas: new Map([...components].map(([name, sub]) => [name, referring(sub)])) },
    { kind: 'required', names },
    { kind: 'otherMembers', names: new Set(names), patterns: [], schema: subOf({ kind: 'never' }) },
  );
}

export function subjectsOf(schemaOrUri: Schema | string, engine: Engine, options: CompileOptions): Subjects {
  const { root } = engine.inspect(schemaOrUri, options);
  expectSchema(root.schema, placeOf(root));
  const components = componentsOf(root);
  // For a document without components, `compile` says which schemas it has instead.
  if (!components?.[0]) return subjectsOfValidator(engine.compile(schemaOrUri, options));

  // With a reference at its root, a document stands for one of its schemas. The others are reached from there.
  const $ref = referenceTo(components[0].pointer);
  const first =
    typeof schemaOrUri === 'string' ? splitFragment(schemaOrUri)[0] + $ref : { ...(schemaOrUri as object), $ref };
  const validator = engine.compile(first, options);
  const subs = new Map(
    components.map(({ path, pointer }) => [path.at(-1) as string, stepsOf(validator, referenceTo(pointer))]),
  );
  const inner = components.flatMap(definitionsIn).map((reference) => definitionAt(validator, reference));
  const table = { sub: tableOf(subs), reading: stepsOf(validator).reading };
  return { root: table, isTable: true, definitions: [...[...subs.values()].map(subjectOf), ...inner] };
}
