import type { PlannedStep, StepOf } from '../../kernel/plan/planned-steps';
import { SchemaError } from '../../kernel/values/exceptions';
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
} from '../../kernel/values/json';
import { isPromise } from '../../kernel/values/keyword-call';
import type { Run } from '../../kernel/values/run';
import { decimalOf } from '../../kernel/values/scalars';
import type { ValueSet } from '../../kernel/values/value-set';
import { readNumber } from '../exact-numbers/exact-number';

const SAFE_DIGITS = 15;
const JSON_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** A fraction may be rounded, as in JSON. A whole number must be just what was written. */
function numberIn(text: string): number | undefined {
  let whole = 0;
  let length = 0;
  for (; length < text.length && length < SAFE_DIGITS; length++) {
    const digit = text.charCodeAt(length) - 48;
    if (digit < 0 || digit > 9) break;
    whole = 10 * whole + digit;
  }
  // Most texts are a few digits, which are read several times as fast like this.
  return length > 0 && length === text.length ? whole : anyNumberIn(text);
}

function anyNumberIn(text: string): number | undefined {
  const number = Number(text);
  if (!Number.isFinite(number)) return undefined;
  if (`${number}` === text) return number;
  if (text.length >= 400 || !JSON_NUMBER.test(text)) return undefined;
  if (!Number.isInteger(number)) return number;
  return decimalOf(text).digits === decimalOf(`${number}`).digits ? number : undefined;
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
function parsedContainer(text: string, { wide }: Run): unknown {
  try {
    const parsed = /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
    const tokens = wide?.isExact && parsed ? (text.match(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g) ?? []) : [];
    return tokens.every((token) => token[0] === '"' || typeof readNumber(token) === 'number') ? parsed : undefined;
  } catch {
    return undefined;
  }
}

export function valueSetOf({ set }: StepOf<'values'>): ValueSet {
  return set;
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
    private readonly run: Run,
  ) {
    for (const step of steps) {
      if (step.kind === 'type') {
        this.types &= maskOf(step.types);
        this.names ??= step.types;
      }
      if (step.kind !== 'values') continue;
      this.types &= valueSetOf(step).types;
      this.lists.push(valueSetOf(step));
    }
    this.names = this.names?.filter((name) => maskOf(name) & this.types);
    this.wantsDay = conversions.stringifyDates && steps.some((step) => step.kind === 'format' && step.name === 'date');
  }

  /** If the value is allowed already, or cannot be made so, it stays. With `mayWrap` it may be put into an array. */
  apply(value: unknown, mayWrap: boolean): unknown {
    if (value === undefined || this.allows(value)) return value;
    const { coerce, parseJson, stringifyDates } = this.conversions;
    const parsed =
      parseJson && typeof value === 'string' && this.types & CONTAINER ? parsedContainer(value, this.run) : undefined;
    if (this.allows(parsed)) return parsed;
    const text = stringifyDates && this.types & STRING && kindNameOf(value) === 'date' && (value as Date).toJSON();
    if (text) return this.wantsDay ? text.slice(0, 10) : text;
    if (typeof coerce !== 'function') return coerce ? this.coerce(value, coerce === 'array' && mayWrap) : value;
    const names = this.names?.filter((name) => mayWrap || name !== 'array');
    const isMistyped = names !== undefined && !(typeOf(value) & maskOf(this.names));
    const result = isMistyped ? coerce(value, names) : undefined;
    if (result !== value && isPromise(result))
      throw new SchemaError('invalid-option', 'The function "coerce" returned a promise, but must be synchronous');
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
    if ((typeOf(value) & this.types) === 0) return (this.types & NUMBER) !== 0 && this.run.wide?.has(value) === true;
    if (typeof value !== 'object') for (const list of this.lists) if (!list.has(value)) return false;
    return true;
  }
}
