import { containerTest } from './equality';
import { COMPOSITE, FOREIGN, NUMBER, type TypeMask, typeOf } from './json';
import type { Run } from './run';

/** A list of allowed values, with a test that takes about constant time. */
export class ValueSet {
  readonly types: TypeMask = 0;
  readonly scalars = new Set<unknown>();
  /** The arrays and objects, and with exact numbers every number, since one of those may come in another form. */
  readonly compared: unknown[] = [];
  private isCompared: ((data: unknown) => boolean) | undefined = undefined;

  constructor(
    values: Iterable<unknown>,
    private readonly run: Run,
  ) {
    const { wide } = run;
    for (const given of values) {
      const value = wide ? wide.narrow(given) : given;
      const type = typeOf(value);
      if (type === FOREIGN && !wide?.has(value)) continue;
      const types = type & NUMBER && wide?.isExact ? type | FOREIGN : type;
      this.types |= types;
      if (types & COMPOSITE) this.compared.push(value);
      if (!(type & COMPOSITE)) this.scalars.add(value);
    }
  }

  has(data: unknown): boolean {
    if (!(typeOf(data) & COMPOSITE)) return this.scalars.has(data);
    this.isCompared ??= containerTest(this.compared, this.run);
    return this.isCompared(data);
  }

  filter(keep: (value: unknown) => boolean): ValueSet {
    return new ValueSet([...new Set([...this.scalars, ...this.compared])].filter(keep), this.run);
  }
}
