import { entryOf } from '../../kernel/values/maps';
import { originalOf } from '../walking/copy';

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
    // What is cyclic or too deep is the same only as itself.
    const itself = () => this.numberOf(originalOf(value));
    if (known === IS_OPEN || depth > this.maxDepth || ArrayBuffer.isView(value)) return itself();
    const prototype = Object.getPrototypeOf(value);
    const isJson = Array.isArray(value) || prototype === Object.prototype || prototype === null;
    const kind = isJson ? Array.isArray(value) : prototype === Date.prototype ? `date ${+value}` : itself();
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
