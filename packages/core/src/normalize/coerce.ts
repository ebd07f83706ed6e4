import { ANY, ARRAY, maskOf, type TypeMask, typeOf } from '../json/types';
import type { PlannedStep } from '../plan/plan';
import type { Lowering } from '../rules/lowering';
import { toDecimal } from '../runtime/scalars';

const JSON_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** A fraction may be rounded, as in JSON. A whole number must be just what was written. */
function numberIn(text: string): number | undefined {
  const number = text.length < 400 && JSON_NUMBER.test(text) ? Number(text) : Number.NaN;
  if (!Number.isInteger(number)) return Number.isFinite(number) ? number : undefined;
  const written = text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  return written === (number === 0 ? '' : String(toDecimal(number)[0])) ? number : undefined;
}

/** What a scalar could stand for, the likeliest first. Nothing that would lose digits is among them. */
function readings(value: unknown): unknown[] {
  if (typeof value === 'string') {
    if (value === 'true' || value === 'false') return [value === 'true'];
    if (value === '' || value === 'null') return [null];
    const number = numberIn(value);
    if (number === undefined) return [];
    return value === '0' || value === '1' ? [number, value === '1'] : [number];
  }
  if (value === 0 || value === 1) return [String(value), value === 1];
  return typeof value === 'boolean' || Number.isFinite(value) ? [String(value)] : [];
}

/** The value as one of the types, or constants, that the steps allow. If it is one already, or cannot be, it stays. */
export function coerce(
  lowering: Lowering,
  steps: readonly PlannedStep[],
  value: unknown,
  makesArrays: boolean,
): unknown {
  let types: TypeMask = ANY;
  for (const step of steps) {
    if (step.kind === 'type') types &= maskOf(step.types);
    if (step.kind === 'values') types &= lowering.valuesOf(step).types;
  }
  const isListed = (candidate: unknown) =>
    typeof candidate === 'object' ||
    steps.every((step) => step.kind !== 'values' || lowering.valuesOf(step).has(candidate));
  const fits = (candidate: unknown) => (typeOf(candidate) & types) !== 0 && isListed(candidate);
  if (fits(value) || value === undefined) return value;
  const single =
    makesArrays && Array.isArray(value) && value.length === 1 && typeof value[0] !== 'object' ? value[0] : value;
  const reading = [single, ...readings(single)].find(fits);
  if (reading !== undefined) return reading;
  return makesArrays && types & ARRAY && !(typeOf(value) & types) ? [value] : value;
}
