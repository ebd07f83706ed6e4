import { SchemaError } from './exceptions';
import { isObject } from './json';
import { valueAt } from './pointer';

type Check<Data> = ((data: Data) => boolean) | RegExp | string;

/** A format in any of the shapes that `ajv-formats` uses. `true` accepts everything; a string is a pattern. */
export type Format =
  | true
  | Check<string>
  | { readonly type?: 'string'; readonly validate: Check<string> }
  /** With `exactNumbers`, a number that is no double comes as the nearest one and its `numeral`. */
  | { readonly type: 'number'; readonly validate: (data: number, numeral?: string) => boolean }
  | { readonly type?: 'string'; readonly async: true; readonly validate: (data: string) => PromiseLike<boolean> }
  | { readonly type: 'number'; readonly async: true; readonly validate: (data: number) => PromiseLike<boolean> };

export function isAsyncFormat(format: unknown): boolean {
  return valueAt(format, ['async']) === true;
}

/** Undoes a content encoding or parses a media type. It gives undefined for input that it cannot read. */
export type Decoder = (input: string | Uint8Array) => unknown;

/** Refuses a format that cannot work. One that is asynchronous without saying so would pass everything, since a promise is truthy. */
export function expectFormat(name: string, format: unknown): void {
  const check = isObject(format) && !(format instanceof RegExp) ? format.validate : format;
  const isSynchronous = typeof check === 'function' && check.constructor.name !== 'AsyncFunction';
  if (isAsyncFormat(format) && typeof check === 'function') return;
  if (isSynchronous || check === true || check instanceof RegExp || typeof check === 'string') return;
  const reason = `The format "${name}" must be a synchronous function, a regular expression or { type, validate, async }`;
  throw new SchemaError('invalid-option', reason);
}
