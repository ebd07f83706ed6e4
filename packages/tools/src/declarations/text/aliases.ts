// A definition often only refers to a file of its own name. Two types for it would need two names.

import { reachedFrom, type TypeNode } from '../syntax/nodes';
import { nameOfSource } from './suggestions';

/** The definition or document that a type is just another name for. */
export function targetOf({ is, parts: [body] }: TypeNode): TypeNode | undefined {
  return is === 'named' && body?.is === 'named' && body.source && !body.isBase ? body : undefined;
}

/** What a type refers to if that would get the same name, and else the type itself. */
export function withoutAlias(node: TypeNode, name = node.source && nameOfSource(node.source)): TypeNode {
  const target = targetOf(node);
  return target?.source && nameOfSource(target.source) === name ? withoutAlias(target, name) : node;
}

export function withoutAliases(roots: readonly TypeNode[]): TypeNode[] {
  const resolved = (node: TypeNode) => (targetOf(node) ? withoutAlias(node) : node);
  for (const { parts } of reachedFrom(roots))
    for (const [index, part] of parts.entries()) parts[index] = resolved(part);
  return roots.map(resolved);
}
