import { ANY, ARRAY, maskOf, type TypeMask, typeOf } from '../base/json';
import type { PlannedStep } from '../plan/plan';
import { toDecimal } from '../runtime/scalars';
import type { ValueSet } from '../runtime/value-set';

const JSON_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** A fraction may be rounded, as in JSON. A whole number must be just what was written. */
function numberIn(text: string): number | undefined {
  const number = Number(text);
  if (!Number.isFinite(number)) return undefined;
  if (`${number}` === text) return number;
  if (text.length >= 400 || !JSON_NUMBER.test(text)) return undefined;
  if (!Number.isInteger(number)) return number;
  const written = text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  return written === (number === 0 ? '' : String(toDecimal(number)[0])) ? number : undefined;
}

/** What a scalar most likely stands for in another type. Nothing that would lose digits is among the readings. */
function firstReading(value: unknown): unknown {
  if (typeof value !== 'string') return typeof value === 'boolean' || Number.isFinite(value) ? `${value}` : undefined;
  const number = numberIn(value);
  if (number !== undefined) return number;
  if (value === 'true' || value === 'false') return value === 'true';
  return value === '' || value === 'null' ? null : undefined;
}

function secondReading(value: unknown): boolean | undefined {
  return value === 1 || value === '1' ? true : value === 0 || value === '0' ? false : undefined;
}

/** Turns values into the types, or constants, that some steps allow. */
export class Coercion {
  private readonly types: TypeMask = ANY;
  private readonly lists: ValueSet[] = [];

  constructor(steps: readonly PlannedStep[]) {
    for (const step of steps) {
      if (step.kind === 'type') this.types &= maskOf(step.types);
      if (step.kind !== 'values') continue;
      this.types &= step.set.types;
      this.lists.push(step.set);
    }
  }

  /** If the value is allowed already, or cannot be made so, it stays. With `usesArrays` it may go into or come out of one. */
  apply(value: unknown, usesArrays: boolean): unknown {
    if (value === undefined || this.allows(value)) return value;
    const isSingle = usesArrays && Array.isArray(value) && value.length === 1 && typeof value[0] !== 'object';
    const scalar = isSingle ? value[0] : value;
    if (isSingle && this.allows(scalar)) return scalar;
    const first = firstReading(scalar);
    if (this.allows(first)) return first;
    const second = secondReading(scalar);
    if (this.allows(second)) return second;
    return usesArrays && this.types & ARRAY && !(typeOf(value) & this.types) ? [value] : value;
  }

  private allows(value: unknown): boolean {
    if (value === undefined || (typeOf(value) & this.types) === 0) return false;
    if (typeof value !== 'object') for (const list of this.lists) if (!list.has(value)) return false;
    return true;
  }
}
