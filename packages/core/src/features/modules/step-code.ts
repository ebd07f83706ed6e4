// The fields of steps as code, for both kinds of module.

import { type Code, join, js, list, quote } from '../../generator/code';
import { patternTest } from '../../generator/scalars';
import type { Unit } from '../../generator/unit';
import { isChoice } from '../../kernel/plan/closure';
import { Plan } from '../../kernel/plan/plan';
import { type StepOf, subschemasOf } from '../../kernel/plan/planned-steps';
import type { SchemaNode } from '../../kernel/schema/node';
import { isExact } from '../../kernel/values/json';
import type { Pattern } from '../../kernel/values/pattern';
import { referencedBy } from '../walking/tags';

/** What the engine adds to a step when it prepares it. */
const PREPARED_FIELDS = ['plan', 'meaning', 'on', 'lowered', 'set', 'test', 'check', 'keysLeft'];

export type Fields = Record<string, Code | undefined | false>;

function keyCode(name: string): Code {
  return name === '...' ? js`...` : js`${/^[a-z]+$/i.test(name) ? (name as Code) : quote(name)}:`;
}

/** An object literal of the fields that are given. The one named `...` is spread. */
export function record(fields: Fields): Code {
  const entries = Object.entries(fields).flatMap(([name, code]) => (code ? [js`${keyCode(name)}${code}`] : []));
  return js`{${join(entries, js`,`)}}`;
}

/** The same where fields that are left out are asked for, which no polluted prototype may supply. */
export function withoutPrototype(fields: Fields): Code {
  return js`{__proto__:null,${record(fields).slice(1) as Code}`;
}

export function patternCode(unit: Unit, pattern: Pattern): Code {
  return js`{source:${quote(pattern.source)},test:k=>${patternTest(unit, pattern, js`k`)}}`;
}

export class StepCode {
  constructor(
    private readonly unit: Unit,
    private readonly planCode: (plan: Plan) => Code,
  ) {}

  fields(values: object): Fields {
    const given = Object.entries(values).filter(
      ([name, value]) => value !== undefined && !PREPARED_FIELDS.includes(name),
    );
    return Object.fromEntries(given.map(([name, value]) => [name, this.value(value)]));
  }

  pattern(pattern: Pattern): Code {
    return patternCode(this.unit, pattern);
  }

  patterns(patterns: readonly Pattern[]): Code {
    return list(patterns.map((pattern) => this.pattern(pattern)));
  }

  value(value: unknown): Code {
    if (value instanceof Plan) return this.planCode(value);
    if (value instanceof Map) return js`new Map(${this.value([...value])})`;
    if (value instanceof Set) return js`new Set(${this.value([...value])})`;
    if (Array.isArray(value)) return list(value.map((item) => this.value(item)));
    if (isExact(value)) return this.unit.bindings.data(value);
    return typeof value === 'number' ? js`${value}` : quote(value);
  }
}

/** A function cannot be stored, so it is asked about each word that its schema spells, as a tag for each branch. */
export function selectionsOf({ plan, selects }: StepOf<'discriminator'>): [string, string][] {
  const choices = plan.steps.filter(isChoice);
  const locations = choices.flatMap((choice) => subschemasOf(choice).map((branch) => referencedBy(branch).location));
  const texts = [...locations];
  JSON.stringify(plan.origin.schema, (key, value) => {
    texts.push(key, ...(typeof value === 'string' ? [value] : []));
    return isExact(value) ? null : value;
  });
  const words = texts
    .flatMap((text) => [text, ...text.split(/[/#]/)])
    .flatMap((word) => [word, word.replace(/\.\w+$/, '')]);
  return [...new Set(words)].flatMap((tag) =>
    locations.filter((location) => selects(tag, location)).map((location): [string, string] => [tag, location]),
  );
}

/** The document that a plan's schema is in, or what a keyword has expanded into, and the pointer from there. */
export function sourceOfPlan({ origin }: Plan): [source: SchemaNode, pointer: string] {
  let source = origin as SchemaNode;
  while (source.parent && !source.isExpansion) source = source.parent;
  return [source, (origin as SchemaNode).pointer.slice(source.pointer.length)];
}
