import type { ObjectRule } from '../kernel/rules/rule';

const LEAST_SEEN = 8;
const MOST_KEYS = 32;

/** Finds, by a running vote while a validator warms up, the list of keys that most objects at one place have. */
export class KeyOrder {
  private keys: readonly string[] = [];
  private lead = 0;
  private seen = 0;
  private keysSeen = 0;

  observe(object: object): void {
    const keys = Object.keys(object);
    this.seen++;
    this.keysSeen += keys.length;
    if (this.lead === 0 && keys.length <= MOST_KEYS) this.keys = keys;
    const agrees = keys.length === this.keys.length && keys.every((key, index) => key === this.keys[index]);
    this.lead = Math.max(0, this.lead + (agrees ? 1 : -1));
  }

  /** Whether the objects had at most so many keys in the mean. */
  hasAtMost(count: number): boolean {
    return this.seen > 0 && this.keysSeen <= count * this.seen;
  }

  /** The list, if about three in four had it. With too few to tell, the guess stands. */
  usual(guess: readonly string[] | undefined): readonly string[] | undefined {
    if (this.seen < LEAST_SEEN) return guess && guess.length <= MOST_KEYS ? guess : undefined;
    return 2 * this.lead >= this.seen ? this.keys : undefined;
  }
}

export function keyOrderOf(rule: ObjectRule): KeyOrder {
  rule.observed ??= new KeyOrder();
  return rule.observed as KeyOrder;
}
