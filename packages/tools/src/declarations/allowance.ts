const AT_FIRST = 200_000;
const FOR_EACH_SUBSCHEMA = 200;

/**
 * Keeps the work linear in the schema. Whatever makes a type more exact at a higher cost asks here first, and leaves
 * the type wider if the answer is no.
 */
export class Allowance {
  private left = AT_FIRST;

  addSubschema(): void {
    this.left += FOR_EACH_SUBSCHEMA;
  }

  /** Takes the cost off if that much is left. */
  affords(cost: number): boolean {
    if (cost > this.left) return false;
    this.left -= cost;
    return true;
  }

  /** Runs a search that gives up beyond a size, and pays for what it has looked at. */
  search<Item>(find: (most: number) => Item[] | undefined): Item[] | undefined {
    const found = find(this.left);
    this.left = found ? Math.max(0, this.left - found.length) : 0;
    return found;
  }
}
