import type { Path } from '../json/pointer';
import { compilePattern } from '../plan/pattern';
import { isIndex } from '../runtime/scalars';
import type { SchemaNode } from './node';

type Referenced = (node: SchemaNode) => readonly SchemaNode[];

/**
 * The subschemas that may apply to the root value, and then to each value along a path, whatever the data is.
 * Conditions and negations only test a value and do not describe it, so they are left out.
 */
export function applicableAlong(root: SchemaNode, path: Path, referenced: Referenced): SchemaNode[][] {
  let current = withInPlace([root], referenced);
  const levels = [current];
  for (const key of path) {
    current = withInPlace(
      current.flatMap((node) => applicableTo(node, String(key))),
      referenced,
    );
    levels.push(current);
  }
  return levels;
}

function withInPlace(nodes: readonly SchemaNode[], referenced: Referenced): SchemaNode[] {
  const all = new Set(nodes);
  for (const node of all) {
    for (const child of node.children) if (child.target === 'self') all.add(child);
    for (const target of referenced(node)) all.add(target);
  }
  return [...all];
}

/** A key of digits may be an index or a name, so it gets the subschemas of both. */
function applicableTo({ children, resource }: SchemaNode, key: string): SchemaNode[] {
  const members = children.filter(({ target, path: [, name] }) =>
    target === 'matchingMembers' && name !== undefined
      ? compilePattern(name, resource.active.options.regex).test(key)
      : target === 'namedMembers' && name === key,
  );
  const found = members.length > 0 ? members : children.filter(({ target }) => target === 'otherMembers');
  if (!isIndex(key)) return found;
  const items = children.filter(({ target, path }) => target === 'items' && (path[1] ?? key) === key);
  const isListed = items.some(({ path }) => path.length > 1);
  return [...found, ...items, ...children.filter(({ target }) => target === 'otherItems' && !isListed)];
}
