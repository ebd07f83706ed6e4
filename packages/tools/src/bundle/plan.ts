import type { Dialect, Engine, Subschema } from '@polyschema/core';
import { DRAFTS, embedsOtherDialects, rankOf } from '../drafts';
import { closure } from '../graph/closure';
import { placeOf, resourceRootOf, usesDynamicScope } from '../graph/nodes';
import type { Walker } from '../graph/walker';
import { dialectAfter } from '../migrate/migration';
import { refusal } from '../rewrite/notes';

export interface BundlePlan {
  /** Every subschema that goes into the bundle. */
  readonly nodes: ReadonlySet<Subschema>;
  /** The draft that they are migrated to, if they are. */
  readonly to: Dialect | undefined;
  /** Whether resources stay apart, under their URIs. */
  readonly keepsIds: boolean;
}

function commonDraft(root: Subschema, nodes: readonly Subschema[]): Dialect | undefined {
  const other = nodes.find(({ dialect }) => dialect.uri !== root.dialect.uri);
  // Outside an OpenAPI document, only a resource can have a dialect of its own.
  const canStayApart = (node: Subschema) => node.dialect.uri === resourceRootOf(node).dialect.uri;
  if (!other || (embedsOtherDialects(root.dialect) && nodes.every(canStayApart))) return undefined;
  const ranks = new Set(nodes.map(({ dialect }) => rankOf(dialect)));
  if (!ranks.has(-1)) return DRAFTS[Math.max(...ranks)];
  const odd = rankOf(root.dialect) < 0 ? other : (nodes.find(({ dialect }) => rankOf(dialect) < 0) as Subschema);
  const reason = `${root.dialect.name} cannot embed a schema in ${odd.dialect.name}, and only the drafts of JSON Schema can be migrated`;
  throw refusal(reason, placeOf(odd));
}

function expectKnownDialects(nodes: readonly Subschema[], { dialects }: Engine): void {
  const derived = nodes.find(({ dialect }) => !dialects.some(({ uri }) => uri === dialect.uri));
  if (!derived) return;
  const reason = `The meta-schema ${derived.dialect.uri} must be known before a schema is read, so no bundle can hold it`;
  throw refusal(reason, placeOf(derived.document.root, '$schema'));
}

/** The schema's own document goes in whole, and of the others what it needs. */
export function planBundle(walker: Walker, engine: Engine, wanted: Omit<BundlePlan, 'nodes'>): BundlePlan {
  const { root } = walker;
  const nodes = closure([root], (node) => [
    ...walker.needsOf(node),
    ...(node.document.root === root ? walker.inside(node) : []),
    // A resource that stays apart keeps the way from its root to what is needed.
    ...(wanted.keepsIds && node.parent ? [node.parent] : []),
  ]);
  const listed = [...nodes];
  expectKnownDialects(listed, engine);
  const to = wanted.to ?? commonDraft(root, listed);
  const isMixed = listed.some((node) => dialectAfter(node, to).uri !== dialectAfter(root, to).uri);
  const mustKeepIds = isMixed || listed.some(usesDynamicScope);
  if (mustKeepIds && !wanted.keepsIds) return planBundle(walker, engine, { ...wanted, keepsIds: true });
  return { nodes, to, keepsIds: wanted.keepsIds };
}
