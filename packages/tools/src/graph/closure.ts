/** All that can be reached from the starts, each once, nearest first. */
export function closure<Item>(starts: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
  const all = new Set(starts);
  for (const item of all) for (const other of next(item)) all.add(other);
  return all;
}
