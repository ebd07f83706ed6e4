// Numbers that are no finite doubles: big integers and `ExactNumber`s with `exactNumbers`, and the infinities with
// `values: 'javascript'`. Here they are called wide.

import { FOREIGN, isExact, listOf, typeOf } from '../../kernel/values/json';
import type { KeywordCall } from '../../kernel/values/keyword-call';
import type { NumberCheck, WideNumbers } from '../../kernel/values/run';
import { type Decimal, decimalOf, exponentOf, isMultiple } from '../../kernel/values/scalars';

/** A double stands for its shortest decimal, but a huge one of many digits for the integer that it really is. */
export function numeralOf(value: unknown): string {
  if (typeof value === 'function') return (value as unknown as { numeral: string }).numeral;
  const isHuge = Number.isInteger(value) && !Number.isSafeInteger(value);
  return `${isHuge && Number((value as number).toPrecision(15)) !== value ? BigInt(value as number) : value}`;
}

function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign) return a.sign - b.sign;
  if (a.magnitude !== b.magnitude) return a.magnitude < b.magnitude ? -a.sign : a.sign;
  return a.digits === b.digits ? 0 : a.digits < b.digits ? -a.sign : a.sign;
}

/** The double that stands for just this number, if there is one. */
export function losslessDouble(numeral: string): number | undefined {
  const double = Number(numeral);
  return compareDecimals(decimalOf(numeral), decimalOf(numeralOf(double))) === 0 ? double : undefined;
}

function numeralHolds({ test, operand }: NumberCheck, numeral: string): boolean {
  const number = decimalOf(numeral);
  const exponent = exponentOf(number);
  if (test === 'number') return true;
  if (operand === '') return exponent >= 0 && exponent < Infinity && (test === 'integer' || /^-?\d+$/.test(numeral));
  if (test === 'multiple') return isMultiple(number, decimalOf(operand));
  const order = compareDecimals(number, decimalOf(operand));
  return test === 'min' ? order >= 0 : test === 'above' ? order > 0 : test === 'max' ? order <= 0 : order < 0;
}

const ASK_FOR_THEM = 'define it with "exactNumbers: true" once it can judge a bigint and an ExactNumber';

/** An `ExactNumber` on which arithmetic throws, where it would round. */
function unroundable(number: object): unknown {
  const numeral = numeralOf(number);
  function refuse(): never {
    throw new Error(`it would round a number that JavaScript cannot hold; ${ASK_FOR_THEM}`);
  }
  return Object.assign(
    Object.setPrototypeOf(() => numeral, Object.getPrototypeOf(number)),
    { numeral, valueOf: refuse },
  );
}

/** `warn` is told once of each keyword that meets a number which it has not asked for. */
export function wideNumbers(
  takesExact: boolean,
  takesInfinite: boolean,
  warn = (message: string, _: KeywordCall<unknown>) => console.warn(`Polyschema: ${message}`),
): WideNumbers {
  const has = (value: unknown) =>
    value === Infinity || value === -Infinity ? takesInfinite : takesExact && isExact(value);
  const isNumber = (value: unknown) => Number.isFinite(value) || has(value);
  const holds = (check: NumberCheck, value: unknown) =>
    isNumber(value) ? numeralHolds(check, numeralOf(value)) : check.operand !== '';

  function keyOf(value: unknown): string | undefined {
    if (!takesExact || !isNumber(value)) return undefined;
    const { sign, digits, magnitude } = decimalOf(numeralOf(value));
    return `${sign} ${digits} ${magnitude}`;
  }

  const narrow = (value: unknown) =>
    takesExact && isExact(value) ? (losslessDouble(numeralOf(value)) ?? value) : value;
  const warned = new Set<unknown>();

  function argumentFor(call: KeywordCall<unknown>, value: unknown): unknown {
    const { definition } = call;
    if (!takesExact || definition.exactNumbers) return value;
    const given = definition.appliesTo === undefined ? value : narrow(value);
    const isInside = () => typeof given === 'object' && given !== null && Object.values(given).some(isExact);
    if (!warned.has(definition) && (isExact(given) || isExact(call.value) || isInside())) {
      warned.add(definition);
      warn(
        `The keyword ${JSON.stringify(definition.name)} may misjudge a number that is no double; ${ASK_FOR_THEM}`,
        call,
      );
    }
    return typeof given === 'function' && isExact(given) && narrow(given) === given ? unroundable(given) : given;
  }

  return {
    argumentFor,
    narrow,
    isExact: takesExact,
    has,
    holds,
    keyOf,
    equal: (a, b) => takesExact && (has(a) || has(b)) && keyOf(a) === keyOf(b),
    numeralOf: takesExact ? numeralOf : String,
    excludes: (appliesTo, value) =>
      appliesTo !== undefined &&
      typeOf(value) === FOREIGN &&
      !holds({ test: listOf(appliesTo).includes('number') ? 'number' : 'integer', operand: '' }, value),
    formatArguments: (value) =>
      Number.isFinite(value) ? [value] : has(value) ? [Number(numeralOf(value)), numeralOf(value)] : undefined,
  };
}
