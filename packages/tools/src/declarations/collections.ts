export { entryOf, groupBy } from '@polyschema/core/toolkit';

export function distinct<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

export function greatest(numbers: readonly number[]): number {
  return numbers.reduce((most, number) => Math.max(most, number), 0);
}

/**
 * Finishes each item after those below it, with no recursion. `below` is asked once for each item, and a way back to an
 * item that is under way is not followed.
 */
export function bottomUp<Item>(
  start: Item,
  entered: Set<Item>,
  below: (item: Item) => readonly Item[],
  finish: (item: Item) => void,
): void {
  const open: { item: Item; rest: Iterator<Item> }[] = [];
  function enter(item: Item): void {
    if (entered.has(item)) return;
    entered.add(item);
    open.push({ item, rest: below(item)[Symbol.iterator]() });
  }
  enter(start);
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const next = top.rest.next();
    if (!next.done) enter(next.value);
    else {
      open.pop();
      finish(top.item);
    }
  }
}
