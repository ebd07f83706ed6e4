// Equality and decimal arithmetic are asked of the engine, so that these keywords judge just as the built-in ones do.
import { createEngine, defineDialect, defineKeyword, ExactNumber, type Step, type Validator } from '@polyschema/core';

function validatorOf(step: Step): Validator {
  const keywords = [defineKeyword({ name: 'step', plan: () => step })];
  const dialects = [defineDialect({ uri: 'urn:polyschema:step', keywords })];
  return createEngine({ dialects, exactNumbers: true, values: 'javascript' }).compile({ step: true });
}

export type Numeric = number | bigint | ExactNumber;

export function isNumeric(value: unknown): value is Numeric {
  return Number.isFinite(value) || typeof value === 'bigint' || value instanceof ExactNumber;
}

export function isWithin(value: Numeric, side: 'min' | 'max', limit: Numeric, exclusive: boolean): boolean {
  if (typeof value === 'function' || typeof limit === 'function' || typeof value !== typeof limit)
    return validatorOf({ kind: 'bound', of: 'value', side, limit: limit as number, exclusive }).is(value);
  return value === limit ? !exclusive : value > limit === (side === 'min');
}

let lastMultiple: { divisor: Numeric; validator: Validator } | undefined;

export function isMultiple(value: Numeric, divisor: Numeric): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor)) return Number(value) % Number(divisor) === 0;
  if (lastMultiple?.divisor !== divisor)
    lastMultiple = { divisor, validator: validatorOf({ kind: 'multipleOf', divisor: divisor as number }) };
  return lastMultiple.validator.is(value);
}

let unique: Validator | undefined;

function uniqueness(): Validator {
  unique ??= validatorOf({ kind: 'unique' });
  return unique;
}

/** The positions of two equal items, if there are any. */
export function findDuplicate(items: readonly unknown[]): readonly [number, number] | undefined {
  return uniqueness().validate(items).errors[0]?.actual as [number, number] | undefined;
}

export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const areScalars = typeof a === 'string' || typeof b === 'string' || (typeof a === 'number' && typeof b === 'number');
  return !areScalars && !uniqueness().is([a, b]);
}
