import { CONTAINER, FOREIGN, NUMBER, type TypeMask, typeOf } from '../base/json';
import { containerTest } from './equality';
import { isWide, losslessDouble, numeralOf } from './numbers';
import type { DataModel } from './run';

/** A list of allowed values, with a test that takes about constant time. */
export class ValueSet {
  readonly types: TypeMask = 0;
  readonly scalars = new Set<unknown>();
  /** The arrays and objects, and with exact numbers every number, since one of those may come in another form. */
  readonly compared: unknown[] = [];
  private isCompared: ((data: unknown) => boolean) | undefined = undefined;

  constructor(
    values: Iterable<unknown>,
    private readonly model: DataModel,
  ) {
    for (const given of values) {
      const value =
        isWide(given, model) && typeof given !== 'number' ? (losslessDouble(numeralOf(given)) ?? given) : given;
      const type = typeOf(value);
      if (type === FOREIGN && !isWide(value, model)) continue;
      const mayComeWide = model.isExact && (type & NUMBER) !== 0;
      this.types |= mayComeWide ? type | FOREIGN : type;
      if (type & (CONTAINER | FOREIGN) || mayComeWide) this.compared.push(value);
      if (!(type & (CONTAINER | FOREIGN))) this.scalars.add(value);
    }
  }

  has(data: unknown): boolean {
    if (!(typeOf(data) & (CONTAINER | FOREIGN))) return this.scalars.has(data);
    this.isCompared ??= containerTest(this.compared, this.model);
    return this.isCompared(data);
  }

  filter(keep: (value: unknown) => boolean): ValueSet {
    return new ValueSet([...new Set([...this.scalars, ...this.compared])].filter(keep), this.model);
  }
}
