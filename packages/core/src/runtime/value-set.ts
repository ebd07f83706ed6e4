import { CONTAINER, FOREIGN, type TypeMask, typeOf } from '../base/json';
import { containerTest } from './equality';
import type { DepthLimit } from './run';

/** A list of allowed values, with a test that takes about constant time. */
export class ValueSet {
  readonly types: TypeMask = 0;
  readonly scalars = new Set<unknown>();
  readonly containers: unknown[] = [];
  private hasContainer: ((data: unknown) => boolean) | undefined = undefined;

  constructor(
    values: Iterable<unknown>,
    private readonly limit: DepthLimit,
  ) {
    for (const value of values) {
      const type = typeOf(value);
      if (type === FOREIGN) continue;
      this.types |= type;
      if (type & CONTAINER) this.containers.push(value);
      else this.scalars.add(value);
    }
  }

  has(data: unknown): boolean {
    if (typeof data !== 'object' || data === null) return this.scalars.has(data);
    this.hasContainer ??= containerTest(this.containers, this.limit);
    return this.hasContainer(data);
  }

  filter(keep: (value: unknown) => boolean): ValueSet {
    return new ValueSet([...this.scalars, ...this.containers].filter(keep), this.limit);
  }
}
