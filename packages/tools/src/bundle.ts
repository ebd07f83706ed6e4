import type { Dialect, Keyword, Schema, Subschema } from '@polyschema/core';
import { splitFragment, withinStack } from '@polyschema/core/toolkit';
import { type Bundling, embedResources } from './bundle/embed';
import { flatten, standsAlone } from './bundle/flatten';
import { type BundlePlan, planBundle } from './bundle/plan';
import { type DraftName, findDraft } from './drafts';
import { allOfKeyword, holdsDefinitions } from './graph/nodes';
import { engineOf, expectSound, open, type ToolOptions } from './graph/open';
import { type Link, Walker } from './graph/walker';
import { dialectAfter, Migration } from './migrate/migration';
import { keepingResources } from './rewrite/keeping';
import type { Rewritten } from './rewrite/notes';
import { type Linker, Rewrite } from './rewrite/rewrite';
import { fragmentOf } from './rewrite/spelling';
import { isMembers, members, Pending, setFirst } from './rewrite/tree';

export type { Note, NoteCode, Rewritten } from './rewrite/notes';

export interface BundleOptions extends ToolOptions {
  /** Migrate all the documents to this draft. */
  readonly to?: DraftName | Dialect;
  /** Embed each document under its own URI, even where plain definitions would do. */
  readonly keepIds?: boolean;
}

/** Makes one document of a schema and all that it refers to, the official meta-schemas apart. */
export function bundle(schemaOrUri: Schema | string, options: BundleOptions = {}): Rewritten {
  const to = options.to === undefined ? undefined : findDraft(options.to);
  const engine = engineOf(options);
  expectSound(schemaOrUri, { ...options, engine });
  return withinStack(() => {
    const walker = new Walker(open(schemaOrUri, { ...options, engine }));
    const plan = planBundle(walker, engine, { to, keepsIds: options.keepIds === true });
    const rewrite = new Rewrite();
    rewrite.add(walker, plan.nodes);
    if (plan.keepsIds) dropUnneededDefinitions(rewrite, walker);
    if (plan.to && !to) {
      const message = `${walker.root.dialect.name} cannot embed another draft, so all is now in ${plan.to.name}`;
      rewrite.note('migrated', message, walker.root);
    }
    if (plan.to) new Migration({ rewrite, walker, to: plan.to }).run();
    const schema = assemble(rewrite, walker, plan);
    for (const { error, from, keyword } of [...plan.nodes].flatMap((node) => walker.linksOf(node))) {
      if (error) rewrite.note('unresolved-reference', error.reason, from, keyword.name);
    }
    return { schema, notes: rewrite.notes };
  });
}

function dropUnneededDefinitions(rewrite: Rewrite, walker: Walker): void {
  for (const [copy, node] of rewrite.originals) {
    if (node.document.root === walker.root) continue;
    for (const [name, definitions] of copy) {
      if (!holdsDefinitions(node.dialect, name) || !isMembers(definitions)) continue;
      for (const [key, schema] of definitions) {
        if (!isMembers(schema) || !rewrite.originals.has(schema)) definitions.delete(key);
      }
      if (definitions.size === 0) copy.delete(name);
    }
  }
}

/** A schema from inside a document cannot be the root of a bundle that may hold that document. */
function entryTo(target: Subschema): Link {
  const keyword = target.dialect.keywords.get('$ref') as Keyword;
  return { keyword, text: fragmentOf(target.location), from: target, target, error: undefined };
}

function arrange(bundling: Bundling, { nodes, to, keepsIds }: BundlePlan): Linker {
  const { rewrite, walker, dialectOf } = bundling;
  if (to || !standsAlone(walker, nodes)) return keepsIds ? embedResources(bundling) : flatten(bundling, nodes);
  return keepingResources(rewrite, walker, dialectOf, ({ text }) => splitFragment(text)[0]);
}

function assemble(rewrite: Rewrite, walker: Walker, plan: BundlePlan): Schema {
  const dialectOf = (node: Subschema) => dialectAfter(node, plan.to);
  const entry = walker.root.parent && entryTo(walker.root);
  const root = entry
    ? members({ [allOfKeyword(dialectOf(walker.root))]: [members({ $ref: new Pending(entry) })] })
    : rewrite.copyOf(walker.root);
  const linker = arrange({ rewrite, walker, root, entry, dialectOf }, plan);
  if (entry || typeof walker.root.schema !== 'boolean') setFirst(root, '$schema', dialectOf(walker.root).uri);
  return rewrite.finish(root, linker);
}
