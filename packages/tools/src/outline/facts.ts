import type { Subschema } from '@polyschema/core';
import { isObject, preview } from '@polyschema/core/toolkit';
import { keywordsInForce, written } from '../graph/nodes';
import { literal, literalPattern } from './literal';

/** Puts a keyword's value in words; false if there is nothing to say. */
type Phrase = (value: unknown, sibling: (name: string) => unknown) => string | false;

const counted = (lead: string, noun: string) => (value: unknown) =>
  `${lead} ${preview(value)} ${noun}${value === 1 ? '' : 's'}`;
const flag = (words: string) => (value: unknown) => value === true && words;
const named = (lead: string) => (value: unknown) => typeof value === 'string' && `${lead} ${value}`;
const exclusive = (sign: string) => (value: unknown) => typeof value !== 'boolean' && `${sign} ${preview(value)}`;
const elsewhere = () => false as const;

function dependents(value: unknown): string {
  return Object.entries(isObject(value) ? value : {})
    .flatMap(([name, others]) =>
      Array.isArray(others) && others.length > 0 ? `${name} needs ${others.join(' and ')}` : [],
    )
    .join(', ');
}

const PHRASES: ReadonlyMap<string, Phrase> = new Map(
  Object.entries<Phrase>({
    format: named('format'),
    pattern: (value) => typeof value === 'string' && `matches ${literalPattern(value)}`,
    minimum: (value, sibling) => `${sibling('exclusiveMinimum') === true ? '>' : '≥'} ${preview(value)}`,
    maximum: (value, sibling) => `${sibling('exclusiveMaximum') === true ? '<' : '≤'} ${preview(value)}`,
    exclusiveMinimum: exclusive('>'),
    exclusiveMaximum: exclusive('<'),
    multipleOf: (value) => `multiple of ${preview(value)}`,
    divisibleBy: (value) => `multiple of ${preview(value)}`,
    disallow: (value) =>
      [value]
        .flat()
        .flatMap((name) => (typeof name === 'string' ? `not ${name}` : []))
        .join(', '),
    minLength: counted('at least', 'character'),
    maxLength: counted('at most', 'character'),
    minItems: counted('at least', 'item'),
    maxItems: counted('at most', 'item'),
    minContains: counted('at least', 'contained item'),
    maxContains: counted('at most', 'contained item'),
    minProperties: counted('at least', 'member'),
    maxProperties: counted('at most', 'member'),
    uniqueItems: flag('unique items'),
    dependencies: dependents,
    dependentRequired: dependents,
    contentEncoding: named('encoded as'),
    contentMediaType: named('holds'),
    type: elsewhere,
    enum: elsewhere,
    const: elsewhere,
    required: elsewhere,
    title: elsewhere,
    description: elsewhere,
    examples: elsewhere,
  }),
);

/** These tell a reader something in every draft, and beside a reference too. */
const REMARKS: Readonly<Record<string, Phrase>> = {
  default: (value) => `default ${literal(preview(value))}`,
  readOnly: flag('read-only'),
  writeOnly: flag('write-only'),
  deprecated: flag('deprecated'),
};

/** A schema's bounds and the like in words. A custom keyword is given by its name and value. */
export function factsOf(node: Subschema): string[] {
  const sibling = (name: string) => written(node, name);
  const facts = keywordsInForce(node).map(({ name, subschemas, refers, validate, plan, annotation }) => {
    const phrase = PHRASES.get(name);
    if (phrase) return phrase(sibling(name), sibling);
    if (subschemas || refers || Object.hasOwn(REMARKS, name)) return false;
    return Boolean(validate ?? plan ?? annotation) && `${name} ${preview(sibling(name))}`;
  });
  for (const [name, phrase] of Object.entries(REMARKS)) {
    if (sibling(name) !== undefined) facts.push(phrase(sibling(name), sibling));
  }
  return facts.filter((fact): fact is string => Boolean(fact));
}
