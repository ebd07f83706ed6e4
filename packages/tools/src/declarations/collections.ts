interface Table<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The entry under a key, which is made if there is none yet. */
export function entryOf<Key, Value>(table: Table<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  if (!table.has(key)) table.set(key, make());
  return table.get(key) as Value;
}

export function distinct<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) entryOf(groups, keyOf(item), () => []).push(item);
  return groups;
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
