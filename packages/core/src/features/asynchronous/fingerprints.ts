import { entryOf } from '../../kernel/values/maps';
import { originalOf } from '../walking/copy';
import { piecesOf } from '../walking/overlay';

const IS_OPEN = -1;

/** Numbers values so that copies get the same number, and no data can pass for other data. */
export class Fingerprints {
  private readonly numbers = new Map<unknown, number>();
  private ofObjects = new WeakMap<object, number>();

  constructor(private readonly maxDepth: number) {}

  /** To be called when the data may have changed. */
  forgetObjects(): void {
    this.ofObjects = new WeakMap();
  }

  of(value: unknown, depth = 0): number {
    if (typeof value === 'function' || typeof value === 'symbol') return this.numberOf(value);
    if (typeof value !== 'object' || value === null) return this.numberOf(`${typeof value} ${value}`);
    const known = this.ofObjects.get(value);
    if (known !== undefined && known !== IS_OPEN) return known;
    const pieces = piecesOf(value);
    if (pieces) return this.numberOf(`pieces ${pieces.map((piece) => this.of(piece, depth + 1))}`);
    const prototype = Object.getPrototypeOf(value);
    if (prototype === Date.prototype) return this.numberOf(`date ${+value}`);
    const original = originalOf(value);
    const isJson = Array.isArray(value) || prototype === Object.prototype || prototype === null;
    // An instance may be more than its members. Like what is cyclic or too deep, it is the same only as itself.
    if ((!isJson && original === value) || known === IS_OPEN || depth > this.maxDepth) return this.numberOf(value);
    const kind = isJson ? Array.isArray(value) : this.numberOf(original);
    this.ofObjects.set(value, IS_OPEN);
    const parts = Object.entries(value).map(([key, part]) => [key, this.of(part, depth + 1)]);
    const number = this.numberOf(JSON.stringify([kind, parts]));
    this.ofObjects.set(value, number);
    return number;
  }

  private numberOf(key: unknown): number {
    return entryOf(this.numbers, key, () => this.numbers.size);
  }
}
