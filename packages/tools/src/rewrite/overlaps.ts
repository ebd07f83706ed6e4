import { parsePointer, type Subschema } from '@polyschema/core';
import { holdsDefinitions, pointersAround } from '../graph/nodes';
import type { Walker } from '../graph/walker';

/**
 * The schemas that a pointer makes of what a keyword reads in another way, such as a value of `enum` or the whole of
 * `properties`. To change one of them in place would change that keyword too.
 */
export function withTwoMeanings(nodes: readonly Subschema[], walker: Walker): Subschema[] {
  const keyOf = ({ document }: Subschema, pointer: string) => `${document.uri}#${pointer}`;
  const byPlace = new Map(nodes.map((node) => [keyOf(node, node.pointer), node]));
  const declared = new Map<Subschema, Set<string>>();

  function isReadOtherwise(pointer: string, holder: Subschema): boolean {
    const [name = ''] = parsePointer(pointer.slice(holder.pointer.length));
    if (!holder.dialect.keywords.has(name) && !holdsDefinitions(holder.dialect, name)) return false;
    const inside = declared.get(holder) ?? new Set(walker.inside(holder).map((child) => child.pointer));
    declared.set(holder, inside);
    return ![pointer, ...pointersAround(pointer)].some((place) => inside.has(place));
  }

  return nodes.filter((node) => {
    const { keyword, parent, pointer } = node;
    if (keyword || !parent) return false;
    const holders = pointersAround(pointer).flatMap((around) => byPlace.get(keyOf(node, around)) ?? []);
    return [parent, ...holders].some((holder) => isReadOtherwise(pointer, holder));
  });
}
