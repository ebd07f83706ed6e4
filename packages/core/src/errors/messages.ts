import { joinWords, preview, previews, withArticle } from '../json/preview';
import { causesOf, type IssueCode, type IssueOf, type ValidationIssue } from './issue';

/** Texts or functions by error code. A function gets the error with its English message, and may give undefined. */
export type Messages = {
  readonly [Code in IssueCode]?: string | ((error: IssueOf<Code>) => string | undefined);
} & { readonly [code: string]: string | ((error: never) => string | undefined) | undefined };

const count = (amount: number, one: string, many = `${one}s`) => `${amount} ${amount === 1 ? one : many}`;
const but = (verb: string, actual: unknown) => (actual === undefined ? '' : `, but ${verb} ${preview(actual)}`);
const typeList = (types: string | readonly string[]) =>
  typeof types === 'string' ? [withArticle(types)] : types.map(withArticle);

function size(relation: string, one: string, many?: string) {
  return ({ expected, actual }: { expected: number; actual: unknown }) =>
    `must have ${relation} ${count(expected, one, many)}${but('has', actual)}`;
}

function noneMatched(error: IssueOf<'none-matched'>): string {
  const { expected, actual, instanceLocation } = error;
  if (expected)
    return `must be ${joinWords([...previews(expected.values), ...typeList(expected.types)])}${but('is', actual)}`;
  const reasons = causesOf(error).map((cause) =>
    `${cause.instanceLocation.slice(instanceLocation.length)} ${cause.message}`.trim(),
  );
  const shown = [...new Set(reasons)].filter((reason) => reason.length < 120).slice(0, 4);
  return `matches none of the alternatives${shown.length > 0 ? `: ${shown.join('; or ')}` : ''}`;
}

const ENGLISH: { [Code in IssueCode]: (error: IssueOf<Code>) => string } = {
  'wrong-type': ({ expected, actual }) =>
    `must be ${joinWords(typeList(expected))}, but is ${withArticle(actual as string)}`,
  'wrong-value': ({ expected, actual }) =>
    expected.length === 0 ? 'is not allowed' : `must be ${joinWords(previews(expected))}${but('is', actual)}`,
  'too-small': ({ expected, actual, exclusive }) =>
    `must be ${exclusive ? 'greater than' : 'at least'} ${expected}${but('is', actual)}`,
  'too-large': ({ expected, actual, exclusive }) =>
    `must be ${exclusive ? 'less than' : 'at most'} ${expected}${but('is', actual)}`,
  'not-multiple': ({ expected, actual }) => `must be a multiple of ${expected}${but('is', actual)}`,
  'too-short': size('at least', 'character'),
  'too-long': size('at most', 'character'),
  'pattern-mismatch': ({ expected, actual }) => `must match the pattern ${preview(expected)}${but('is', actual)}`,
  'invalid-format': ({ expected, actual }) => `must be in the format ${preview(expected)}${but('is', actual)}`,
  'invalid-content': ({ expected }) => `must be valid ${preview(expected)} content`,
  'too-few-items': size('at least', 'item'),
  'too-many-items': size('at most', 'item'),
  'duplicate-items': ({ actual }) =>
    `must have unique items${actual ? `, but items ${actual.join(' and ')} are equal` : ''}`,
  'too-few-matches': size('at least', 'matching item'),
  'too-many-matches': size('at most', 'matching item'),
  'unexpected-item': () => 'is an item too many',
  'too-few-properties': size('at least', 'property', 'properties'),
  'too-many-properties': size('at most', 'property', 'properties'),
  'missing-property': ({ expected, requiredBy }) =>
    `must have the property ${preview(expected)}${requiredBy === undefined ? '' : `, because it has ${preview(requiredBy)}`}`,
  'unexpected-property': () => 'is not an allowed property',
  'invalid-name': (error) => `has an invalid name${causesOf(error)[0] ? `, which ${causesOf(error)[0]?.message}` : ''}`,
  'none-matched': noneMatched,
  'several-matched': ({ actual = [] }) =>
    `must match exactly one alternative, but matches several: ${joinWords(previews(actual), 'and')}`,
  'forbidden-match': () => 'matches a schema that it must not match',
  'not-allowed': () => 'is not allowed',
  'read-only': () => 'is read-only and must not be sent',
  'write-only': () => 'is write-only and must not be returned',
  custom: ({ keyword, expected }) => `must satisfy ${keyword}: ${preview(expected)}`,
};

const BY_CODE = new Map<string, (error: never) => string>(Object.entries(ENGLISH));

/** Gives an error its message: the user's for its code, or the one that it has, or the English one. */
export function phrase(error: ValidationIssue, messages: Messages | undefined): ValidationIssue {
  if (error.message === '') {
    const english = BY_CODE.get(error.code) ?? ENGLISH.custom;
    error.message = english(error as never);
    if (error.suggestion !== undefined && Object.hasOwn(error, 'suggestion'))
      error.message += ` (did you mean ${preview(error.suggestion)}?)`;
  }
  if (messages && Object.hasOwn(messages, error.code)) {
    const own = messages[error.code];
    error.message = (typeof own === 'function' ? own(error as never) : own) ?? error.message;
  }
  return error;
}
