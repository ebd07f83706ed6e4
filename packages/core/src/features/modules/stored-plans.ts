// A module that gives errors or normalises carries its schema as plans. They are what the keywords have made of it, so the
// engine that restores them needs none of those keywords, dialects or options. One plan looks like this:
//
//   {source:0,pointer:"/properties/a",location:"#/properties/a",…,steps:plan=>[{kind:"items",keyword:"items",from:0,schema:plan(2)}]}

import { type Code, join, js, list, quote } from '../../generator/code';
import type { Program } from '../../kernel/engine/program';
import { isChoice } from '../../kernel/plan/closure';
import { Plan } from '../../kernel/plan/plan';
import { type PlannedStep, type StepOf, subschemasOf } from '../../kernel/plan/planned-steps';
import type { Keyword } from '../../kernel/schema/keyword';
import type { SchemaNode } from '../../kernel/schema/node';
import type { EngineOptions } from '../../kernel/schema/options';
import type { Step } from '../../kernel/schema/steps';
import type { SchemaPlace } from '../../kernel/values/exceptions';
import type { Format } from '../../kernel/values/format';
import { isExact, type Schema, STRING } from '../../kernel/values/json';
import { entryOf } from '../../kernel/values/maps';
import type { CompiledPattern, Pattern } from '../../kernel/values/pattern';
import { ownTitleOf } from '../errors/names';
import { type SecretMap, secretMapOf } from '../errors/secret-map';
import type { Application } from '../walking/applicable';
import { relativePointerOf } from '../walking/locations';
import { referencedBy } from '../walking/tags';
import type { ModuleBindings } from './bindings';

/** Emitted modules are kept by their users, so this shape must go on being restored. */
export interface StoredSchema {
  readonly version: 2;
  readonly options: EngineOptions;
  /** The codes whose messages are functions, which have to come from the extensions. */
  readonly messageFunctions: readonly string[];
  readonly size: number;
  /** The documents, and what keywords have expanded into. */
  readonly sources: readonly Schema[];
  /** The root comes first. */
  readonly plans: readonly StoredPlan[];
  /** The root comes first; there are none if the schema has no secrets. */
  readonly secrets: readonly StoredSecretMap[];
  /** The same for read-only values, in the mode that strips those. Modules of release 0.2.0 lack it. */
  readonly readOnlyValues?: readonly StoredSecretMap[];
}

export interface StoredPlan {
  readonly source: number;
  readonly pointer: string;
  readonly location: string;
  readonly relativePointer: string;
  readonly place: SchemaPlace;
  readonly storedTitle?: string;
  readonly isJunction: boolean;
  steps(plan: (index: number) => Plan): StoredStep[];
}

/** A step as a keyword would write it, but for what is a function there. */
export type StoredStep = { keyword?: string } & (
  | Exclude<Step<Plan>, { kind: 'format' | 'discriminator' }>
  | { kind: 'mark'; onlyFor: 'read' | 'write' }
  | { kind: 'format'; name: string; format: Format; hasAdvice: boolean }
  | { kind: 'discriminator'; member: string; selections: [tag: string, location: string][] }
  | { kind: 'call'; definition: Keyword; schemas: ReadonlyMap<string, Plan> }
  | { kind: 'transform'; definition: Keyword }
  | { kind: 'loop'; reason: string; place: SchemaPlace | undefined }
);

export interface StoredSecretMap {
  readonly isSecret: boolean;
  readonly hasSecrets: boolean;
  readonly applications: readonly Application<number>[];
}

/** Numbers things in the order in which they are first asked for. */
class Numbering<Item> {
  private readonly numbers = new Map<Item, number>();

  of(item: Item): number {
    return entryOf(this.numbers, item, () => this.numbers.size);
  }

  /** Also goes through the items that `write` asks for on the way. */
  writeAll(write: (item: Item) => Code): Code {
    const written: Code[] = [];
    for (const [item] of this.numbers) written.push(write(item));
    return js`[${join(written, js`,\n`)}]`;
  }
}

/** What the engine adds to a step when it prepares it. */
const PREPARED_FIELDS = ['plan', 'meaning', 'on', 'lowered', 'set', 'test', 'check', 'keysLeft'];

function record(fields: Record<string, Code | undefined>): Code {
  const entries = Object.entries(fields).flatMap(([name, code]) => (code ? [js`${quote(name)}:${code}`] : []));
  return js`{${join(entries, js`,`)}}`;
}

/** Writes a `StoredSchema`. */
export class PlanWriter {
  private readonly plans = new Numbering<Plan>();
  private readonly sources = new Numbering<Schema>();

  constructor(private readonly bindings: ModuleBindings) {}

  write({ plainRoot, settings, size }: Program): Code {
    const { bindings } = this;
    const { mode, firstError, exactNumbers, values, limits, messages = {} } = settings;
    const [texts, functions] = [true, false].map((isText) =>
      Object.entries(messages).filter(
        ([, message]) => message !== undefined && (typeof message === 'string') === isText,
      ),
    ) as [[string, unknown][], [string, unknown][]];
    bindings.needsExtensions ||= functions.length > 0;
    const finite = Object.entries(limits).map(([name, limit]) => [name, Math.min(limit, Number.MAX_VALUE)]);
    this.plans.of(plainRoot);
    return record({
      version: js`2`,
      options: bindings.data({
        mode,
        firstError,
        exactNumbers,
        values,
        limits: Object.fromEntries(finite),
        messages: Object.fromEntries(texts),
      }),
      messageFunctions: bindings.data(functions.map(([code]) => code)),
      size: js`${size}`,
      plans: this.plans.writeAll((plan) => this.plan(plan)),
      sources: this.sources.writeAll((source) => bindings.data(source)),
      secrets: this.secrets(secretMapOf(plainRoot)),
      readOnlyValues: mode === 'write' ? this.secrets(secretMapOf(plainRoot, 'read')) : undefined,
    });
  }

  private plan(plan: Plan): Code {
    const node = plan.origin as SchemaNode;
    const title = ownTitleOf(plan);
    let source = node;
    while (source.parent && !source.isExpansion) source = source.parent;
    return record({
      source: js`${this.sources.of(source.schema)}`,
      pointer: quote(node.pointer.slice(source.pointer.length)),
      location: quote(plan.location),
      relativePointer: quote(relativePointerOf(plan)),
      place: quote(node.place()),
      ...(title !== undefined && { storedTitle: quote(title) }),
      isJunction: quote(plan.isJunction),
      steps: js`plan=>${list(plan.steps.map((step) => this.step(step)))}`,
    });
  }

  private step(step: PlannedStep): Code {
    const { bindings } = this;
    const { kind, keyword } = step;
    const withFields = (fields: Record<string, unknown>, code: Record<string, Code> = {}) => {
      const given = Object.entries({ kind, keyword, ...fields }).filter(([, value]) => value !== undefined);
      return record({ ...Object.fromEntries(given.map(([name, value]) => [name, this.field(value)])), ...code });
    };
    switch (step.kind) {
      case 'values':
        return withFields({}, { values: bindings.data(step.values) });
      case 'default':
        return withFields({}, { value: bindings.data(step.value) });
      case 'pattern':
        return withFields({}, { pattern: this.pattern(step.pattern) });
      case 'unnamedMembers': {
        const { only, except, names, schema } = step;
        if (only[0]) return withFields({ kind: 'matchingMembers', schema }, { pattern: this.pattern(only[0]) });
        return withFields(
          { kind: 'otherMembers', names, schema },
          { patterns: list(except.map((each) => this.pattern(each))) },
        );
      }
      case 'format': {
        const type = quote(step.on === STRING ? 'string' : 'number');
        const format = js`{type:${type},async:${quote(step.isAsync)},validate:${bindings.format(step)}}`;
        return withFields({ name: step.name, hasAdvice: step.advise !== undefined }, { format });
      }
      case 'decode': {
        const decoders = step.decoders.map(
          (decoder) => js`{name:${quote(decoder.name)},decode:${bindings.decoder(decoder)}}`,
        );
        return withFields({ schema: step.schema }, { decoders: list(decoders) });
      }
      case 'discriminator':
        return withFields({ member: step.member, selections: selectionsOf(step) });
      case 'call':
        return withFields(
          { schemas: step.schemas },
          { definition: bindings.extension('keyword', step.definition.name) },
        );
      case 'transform':
        return withFields({}, { definition: bindings.extension('keyword', step.definition.name) });
      case 'loop':
        return withFields({ reason: step.problem.reason, place: step.problem.place });
      default:
        return withFields(Object.fromEntries(Object.entries(step).filter(([name]) => !PREPARED_FIELDS.includes(name))));
    }
  }

  private field(value: unknown): Code {
    if (value instanceof Plan) return js`plan(${this.plans.of(value)})`;
    if (value instanceof Map) return js`new Map(${this.field([...value])})`;
    if (value instanceof Set) return js`new Set(${this.field([...value])})`;
    if (Array.isArray(value)) return list(value.map((item) => this.field(item)));
    if (isExact(value)) return this.bindings.data(value);
    return typeof value === 'number' ? js`${value}` : quote(value);
  }

  private pattern(pattern: Pattern): Code {
    const { literal } = pattern as CompiledPattern;
    const test = literal
      ? js`text=>text[${quote(literal.method)}](${quote(literal.text)})`
      : js`(matcher=>text=>matcher.test(text))(${this.bindings.pattern(pattern)})`;
    return js`{source:${quote(pattern.source)},test:${test}}`;
  }

  private secrets(root: SecretMap | undefined): Code {
    const maps = new Numbering<SecretMap>();
    if (root) maps.of(root);
    return maps.writeAll(({ isSecret, hasSecrets, applications }) => {
      const written = (hasSecrets ? applications : []).map(({ target, key, pattern, node }) =>
        record({
          target: quote(target),
          key: key === undefined ? js`undefined` : quote(key),
          pattern: pattern ? this.pattern(pattern) : js`undefined`,
          node: js`${maps.of(node)}`,
        }),
      );
      return record({ isSecret: quote(isSecret), hasSecrets: quote(hasSecrets), applications: list(written) });
    });
  }
}

/** A function cannot be stored, so it is asked about each word that its schema spells, as a tag for each branch. */
function selectionsOf({ plan, selects }: StepOf<'discriminator'>): [string, string][] {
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
