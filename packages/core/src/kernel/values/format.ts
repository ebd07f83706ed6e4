import { SchemaError } from './exceptions';
import { isObject } from './json';
import type { FormatAdvice } from './phrases';
import { valueAt } from './pointer';
import type { Run } from './run';

type Check<Data> = ((data: Data) => boolean) | RegExp | string;

/** Says why a value is not in a format, or shows one that is. */
export type AdviseOnFormat = (name: string, value: string | number) => FormatAdvice | undefined;

/** A format in any of the shapes that `ajv-formats` uses. `true` accepts everything; a string is a pattern. */
export type Format =
  | true
  | Check<string>
  | { readonly type?: 'string'; readonly validate: Check<string>; readonly advise?: AdviseOnFormat }
  /** With `exactNumbers`, a number that is no double comes as the nearest one and its `numeral`. */
  | {
      readonly type: 'number';
      readonly validate: (data: number, numeral?: string) => boolean;
      readonly advise?: AdviseOnFormat;
    }
  | { readonly type?: 'string'; readonly async: true; readonly validate: (data: string) => PromiseLike<boolean> }
  | { readonly type: 'number'; readonly async: true; readonly validate: (data: number) => PromiseLike<boolean> };

export function isAsyncFormat(format: unknown): boolean {
  return valueAt(format, ['async']) === true;
}

/** Undoes a content encoding or parses a media type. It gives undefined for input that it cannot read. */
export type Decoder = (input: string | Uint8Array) => unknown;

/** The function, expression or pattern in a format. */
export function checkOf(format: unknown): unknown {
  return isObject(format) && !(format instanceof RegExp) ? format.validate : format;
}

/** Refuses a format that cannot work. One that is asynchronous without saying so would pass everything, since a promise is truthy. */
export function expectFormat(name: string, format: unknown): void {
  const check = checkOf(format);
  const works =
    typeof check === 'function'
      ? isAsyncFormat(format) || check.constructor.name !== 'AsyncFunction'
      : check === true || check instanceof RegExp || typeof check === 'string';
  const reason = `The format "${name}" must be a synchronous function, a regular expression or { type, validate, async }`;
  if (!works) throw new SchemaError('invalid-option', reason);
}

/** Any accepted shape of a format as one function. */
export function formatTest(format: Format): (...args: never[]) => boolean {
  const check = checkOf(format) as true | Check<string>;
  if (typeof check === 'function') return check;
  if (check === true) return () => true;
  // The flags g and y would carry a position from one call to the next.
  const regex = new RegExp(check, typeof check === 'string' ? 'u' : check.flags.replace(/[gy]/g, ''));
  return (data) => regex.test(data);
}

/** The verdict of a format that may be asynchronous, or get wide numbers. */
export function formatPasses(test: (...args: never[]) => unknown, isAsync: boolean, data: unknown, run: Run): boolean {
  const args = run.wide && typeof data !== 'string' ? run.wide.formatArguments(data) : [data];
  return !args || !!(isAsync ? run.questions?.ofFormat(test, data, args) : test(...(args as never[])));
}
