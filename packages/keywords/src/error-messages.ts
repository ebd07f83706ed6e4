import { defineKeyword, type Step } from '@polyschema/core';
import { isObject, preview } from '@polyschema/core/toolkit';
import { type DataPointer, POINTER_ADVICE, parseDataPointer } from './data-pointer';
import { vocabularyOf } from './vocabulary';

type MessageStep = Extract<Step, { kind: 'message' }>;

/** A message as the schema has it, and the errors that it is for. */
type Entry = Omit<MessageStep, 'kind' | 'text'> & { text: unknown };

const PLACEHOLDER = /\$\{([^}]+)\}/;

/** Ajv reports a failing `then` or `else` under `if`. */
const CONDITIONAL = ['if', 'then', 'else'];

function entriesOfKeyword(keyword: string, value: unknown): Entry[] {
  const byName = (scope: (name: string) => Partial<Entry>) =>
    Object.entries(value as object).map(([name, text]) => ({ text, ...scope(name) }));
  if (keyword === '_') return [{ text: value }];
  if (keyword === 'items' && Array.isArray(value)) return Array.from(value, (text, part) => ({ text, part }));
  if (isObject(value)) {
    if (keyword === 'properties') return byName((part) => ({ part }));
    if (keyword === 'required') return byName((missing) => ({ ofKeyword: keyword, missing }));
    if (keyword === 'dependencies' || keyword === 'dependentRequired')
      return byName((requiredBy) => ({ ofKeyword: keyword, requiredBy }));
  }
  return (keyword === 'if' ? CONDITIONAL : [keyword]).map((ofKeyword) => ({ text: value, ofKeyword }));
}

/** The first entry that fits an error wins, so the narrowest come first. */
function entriesOf(value: unknown): Entry[] {
  if (!isObject(value)) return [{ text: value }];
  const rank = ({ part, ofKeyword }: Entry) => (part !== undefined ? 1 : ofKeyword !== undefined ? 0 : 2);
  return Object.entries(value)
    .flatMap(([keyword, each]) => (each === undefined ? [] : entriesOfKeyword(keyword, each)))
    .sort((a, b) => rank(a) - rank(b));
}

function faultOf({ text }: Entry): string | undefined {
  if (typeof text !== 'string') return `must have a string as each message, not ${preview(text)}`;
  const bad = text.split(PLACEHOLDER).find((piece, index) => index % 2 === 1 && !parseDataPointer(piece));
  return bad && `must have in each placeholder ${POINTER_ADVICE}, not ${preview(bad)}`;
}

function stepOf({ text, ...scope }: Entry): MessageStep {
  const pieces = (text as string)
    .split(PLACEHOLDER)
    .map((piece, index) => (index % 2 === 0 ? piece : (parseDataPointer(piece) as DataPointer)));
  return { kind: 'message', text: pieces.length === 1 ? (text as string) : pieces, ...scope };
}

/** The keyword `errorMessage`: a text for all errors of a schema, or texts by keyword, property and item. */
export const errorMessages = /* @__PURE__ */ vocabularyOf('error-messages', [
  /* @__PURE__ */ defineKeyword({
    name: 'errorMessage',
    checkValue: (value) => entriesOf(value).map(faultOf).find(Boolean),
    plan: (value) => entriesOf(value).map(stepOf),
  }),
]);
