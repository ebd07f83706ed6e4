// Modes, dynamic scopes, defaults and separate engines all make copies of a schema, most of which have the same type.

import { entryOf, groupBy } from '../collections';
import { reachedFrom, type TypeNode } from './nodes';

/** Nodes that nothing has told apart yet. */
interface Group {
  readonly id: number;
  size: number;
  /** The groups of the parts of its nodes. */
  signature: string | undefined;
}

/** An object type with more members is written once, wherever its copies come from. */
const MOST_COPIED_MEMBERS = 12;

/** All of a node but its parts. Other types from different places stay apart, since they are named after those. */
function labelOf({ parts, source, ...rest }: TypeNode): string {
  const isLarge = rest.is === 'object' && parts.length > MOST_COPIED_MEMBERS;
  return JSON.stringify([rest, parts.length, isLarge ? undefined : source?.location]);
}

function groupsOf(nodes: ReadonlySet<TypeNode>): Map<TypeNode, Group> {
  const groups = new Map<TypeNode, Group>();
  const users = new Map<TypeNode, TypeNode[]>();
  let count = 0;
  function found(members: readonly TypeNode[], signature?: string): void {
    const group = { id: count++, size: members.length, signature };
    for (const node of members) groups.set(node, group);
  }
  for (const members of groupBy(nodes, labelOf).values()) found(members);
  for (const node of nodes) for (const part of node.parts) entryOf(users, part, () => []).push(node);

  const groupOf = (node: TypeNode) => groups.get(node) as Group;
  const signatureOf = ({ parts }: TypeNode) => String(parts.map((part) => groupOf(part).id));
  // A node is looked at again only when one of its parts has moved to another group.
  for (let unsure = [...nodes]; unsure.length > 0; ) {
    const splits = [...groupBy(unsure, groupOf)]
      .filter(([{ size }]) => size > 1)
      .map(([group, members]) => ({
        group,
        isWhole: members.length === group.size,
        ways: groupBy(members, signatureOf),
      }));
    const moved: TypeNode[] = [];
    for (const { group, isWhole, ways } of splits) {
      if (isWhole) group.signature = [...ways].reduce((most, way) => (way[1].length > most[1].length ? way : most))[0];
      for (const [signature, members] of ways) {
        if (signature === group.signature) continue;
        group.size -= members.length;
        found(members, signature);
        for (const node of members) moved.push(node);
      }
    }
    unsure = [...new Set(moved.flatMap((node) => users.get(node) ?? []))];
  }
  return groups;
}

/** Makes one node of those that say the same, at every depth. It gives the nodes that the roots have become. */
export function mergeEqual(roots: readonly TypeNode[]): TypeNode[] {
  const nodes = reachedFrom(roots);
  const groups = groupsOf(nodes);
  const firsts = new Map<Group | undefined, TypeNode>();
  const merged = (node: TypeNode) => entryOf(firsts, groups.get(node), () => node);
  for (const node of nodes) {
    if (merged(node) !== node) continue;
    const all = node.parts.map(merged);
    const parts = node.is === 'union' || node.is === 'intersection' ? new Set(all) : all;
    node.parts.length = 0;
    for (const part of parts) node.parts.push(part);
  }
  return roots.map(merged);
}
