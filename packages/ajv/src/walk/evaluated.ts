/** The members and items of one value that keywords have looked at, for the two `unevaluated` keywords. */
export class Evaluated {
  readonly names = new Set<string>();
  hasAllNames = false;
  /** How many items, from the first. */
  items = 0;

  addItems(count: number): void {
    this.items = Math.max(this.items, count);
  }

  add(other: Evaluated | undefined): void {
    if (!other) return;
    for (const name of other.names) this.names.add(name);
    this.hasAllNames ||= other.hasAllNames;
    this.addItems(other.items);
  }
}
