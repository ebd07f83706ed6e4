import {
  ANY,
  ARRAY,
  CONTAINER,
  kindNameOf,
  maskOf,
  NUMBER,
  STRING,
  type TypeMask,
  type TypeName,
  typeOf,
} from '../base/json';
import type { PlannedStep } from '../plan/plan';
import { isWide, readNumber } from '../runtime/numbers';
import type { DataModel } from '../runtime/run';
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

/** Converts a value in a way of the user's. It gets the types that are allowed, and gives undefined to leave the value. */
export type Coercer = (value: unknown, types: readonly TypeName[]) => unknown;

/** The changes that put a value of another type in the place of a value. */
export interface Conversions {
  readonly coerce: boolean | 'array' | Coercer;
  readonly parseJson: boolean;
  readonly stringifyDates: boolean;
}

/** With `exactNumbers`, a text is left as it is if parsing would round one of its numbers. */
function parsedContainer(text: string, { isExact }: DataModel): unknown {
  try {
    const parsed = /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
    const tokens = isExact && parsed ? (text.match(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g) ?? []) : [];
    return tokens.every((token) => token[0] === '"' || typeof readNumber(token) === 'number') ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** Turns values into the types, or constants, that some steps allow. */
export class Coercion {
  private readonly types: TypeMask = ANY;
  private readonly lists: ValueSet[] = [];
  /** The types that are named, in the order of the first step that names any. */
  private readonly names: readonly TypeName[] | undefined = undefined;
  private readonly wantsDay: boolean;

  constructor(
    steps: readonly PlannedStep[],
    private readonly conversions: Conversions,
    private readonly model: DataModel,
  ) {
    for (const step of steps) {
      if (step.kind === 'type') {
        this.types &= maskOf(step.types);
        this.names ??= step.types;
      }
      if (step.kind !== 'values') continue;
      this.types &= step.set.types;
      this.lists.push(step.set);
    }
    this.names = this.names?.filter((name) => maskOf(name) & this.types);
    this.wantsDay = conversions.stringifyDates && steps.some((step) => step.kind === 'format' && step.name === 'date');
  }

  /** If the value is allowed already, or cannot be made so, it stays. With `mayWrap` it may be put into an array. */
  apply(value: unknown, mayWrap: boolean): unknown {
    if (value === undefined || this.allows(value)) return value;
    const { coerce, parseJson, stringifyDates } = this.conversions;
    const parsed =
      parseJson && typeof value === 'string' && this.types & CONTAINER ? parsedContainer(value, this.model) : undefined;
    if (this.allows(parsed)) return parsed;
    const text = stringifyDates && this.types & STRING && kindNameOf(value) === 'date' && (value as Date).toJSON();
    if (text) return this.wantsDay ? text.slice(0, 10) : text;
    if (typeof coerce !== 'function') return coerce ? this.coerce(value, coerce === 'array' && mayWrap) : value;
    const names = this.names?.filter((name) => mayWrap || name !== 'array');
    const isMistyped = names !== undefined && !(typeOf(value) & maskOf(this.names));
    const result = isMistyped ? coerce(value, names) : undefined;
    return result === undefined ? value : result;
  }

  private coerce(value: unknown, usesArrays: boolean): unknown {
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
    if (value === undefined) return false;
    if ((typeOf(value) & this.types) === 0) return (this.types & NUMBER) !== 0 && isWide(value, this.model);
    if (typeof value !== 'object') for (const list of this.lists) if (!list.has(value)) return false;
    return true;
  }
}
