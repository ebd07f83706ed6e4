// A module that imports the engine carries its schema as plans. They are what the keywords have made of it, so the engine
// that restores them needs none of those keywords, dialects or options. One plan looks like this:
//
//   const stored1={source:document1,pointer:"/properties/a",…,steps:plan=>[{kind:"items",keyword:"items",from:0,schema:plan(stored2)}]};

import { type Code, js, list, quote } from '../../generator/code';
import type { Unit } from '../../generator/unit';
import type { Program } from '../../kernel/engine/program';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedStep } from '../../kernel/plan/planned-steps';
import type { Keyword } from '../../kernel/schema/keyword';
import type { EngineOptions } from '../../kernel/schema/options';
import type { FormatStep, Step } from '../../kernel/schema/steps';
import type { SchemaPlace } from '../../kernel/values/exceptions';
import type { Format } from '../../kernel/values/format';
import { type Schema, STRING } from '../../kernel/values/json';
import { entryOf } from '../../kernel/values/maps';
import { ownTitleOf } from '../errors/names';
import { secretMapOf } from '../errors/secret-map';
import { relativePointerOf } from '../walking/locations';
import type { ModuleBindings } from './bindings';
import { type StoredSecretMap, secretMapsCode } from './secret-maps';
import { type Fields, record, StepCode, selectionsOf, sourceOfPlan } from './step-code';

/** Emitted modules are kept by their users, so both versions must go on being restored. */
export interface StoredSchema {
  readonly version: 2 | 3;
  readonly options: EngineOptions;
  /** The codes whose messages are functions, which have to come from the extensions. */
  readonly messageFunctions: readonly string[];
  readonly size: number;
  /** The root comes first. Version 2 lists all plans, and refers to them and to the `sources` by their positions. */
  readonly plans: readonly StoredPlan[];
  readonly sources?: readonly Schema[];
  /** The root comes first; there are none if the schema has no secrets. */
  readonly secrets: readonly StoredSecretMap[];
  /** The same for read-only values, in the mode that strips those. Modules of release 0.2.0 lack it. */
  readonly readOnlyValues?: readonly StoredSecretMap[];
}

export interface StoredPlan {
  /** Its document, or what a keyword has expanded into. */
  readonly source: number | (() => Schema);
  readonly pointer: string;
  readonly location: string;
  readonly relativePointer: string;
  readonly place: SchemaPlace;
  readonly storedTitle?: string;
  readonly isJunction: boolean;
  steps(plan: (reference: number | StoredPlan) => Plan): StoredStep[];
}

/** A step as a keyword would write it, but for what is a function there. */
export type StoredStep = { keyword?: string } & (
  | Exclude<Step<Plan>, { kind: 'format' | 'discriminator' }>
  | { kind: 'mark'; onlyFor: 'read' | 'write' }
  | { kind: 'format'; name: string; format: Format; hasAdvice: boolean; advise?: FormatStep['advise'] }
  | { kind: 'discriminator'; member: string; selections: [tag: string, location: string][] }
  | { kind: 'call'; definition: Keyword; schemas: ReadonlyMap<string, Plan> }
  | { kind: 'transform'; definition: Keyword }
  | { kind: 'loop'; reason: string; place: SchemaPlace | undefined }
);

/** Writes the `StoredSchema` of some programs, which share the plans that they have in common. */
export class StoredPlanWriter {
  /** Whether some format has advice that only the whole engine can give. */
  lacksAdvice = false;
  private readonly names = new Map<Plan, Code>();
  private readonly unwritten: Plan[] = [];
  private readonly code: StepCode;

  constructor(
    private readonly unit: Unit,
    private readonly bindings: ModuleBindings,
  ) {
    this.code = new StepCode(unit, (plan) => js`plan(${this.nameOf(plan)})`);
  }

  write({ plainRoot, settings, size }: Program): Code {
    const { bindings, unit, unwritten } = this;
    const { mode, firstError, exactNumbers, values, limits, messages = {} } = settings;
    const texts = Object.entries(messages).filter(([, message]) => typeof message === 'string');
    const finite = Object.entries(limits).map(([name, limit]) => [name, Math.min(limit, Number.MAX_VALUE)]);
    const root = this.nameOf(plainRoot);
    for (const plan of unwritten) bindings.scope.declare(this.nameOf(plan), this.plan(plan));
    unwritten.length = 0;
    return record({
      version: js`3`,
      options: bindings.data({
        mode,
        firstError,
        exactNumbers,
        values,
        limits: Object.fromEntries(finite),
        messages: Object.fromEntries(texts),
      }),
      messageFunctions: bindings.data(messageFunctionsOf(settings)),
      size: js`${size}`,
      plans: list([root]),
      secrets: secretMapsCode(secretMapOf(plainRoot), unit),
      readOnlyValues: mode === 'write' && secretMapsCode(secretMapOf(plainRoot, 'read'), unit),
    });
  }

  private nameOf(plan: Plan): Code {
    return entryOf(this.names, plan, () => {
      this.unwritten.push(plan);
      return this.bindings.scope.newName('stored');
    });
  }

  private plan(plan: Plan): Code {
    const { bindings } = this;
    const title = ownTitleOf(plan);
    const [source, pointer] = sourceOfPlan(plan);
    return record({
      source: bindings.scope.once(source, 'document', () => js`()=>${bindings.data(source.schema)}`),
      pointer: quote(pointer),
      location: quote(plan.location),
      relativePointer: quote(relativePointerOf(plan)),
      place: quote(plan.origin.place()),
      storedTitle: title !== undefined && quote(title),
      isJunction: quote(plan.isJunction),
      steps: js`plan=>${list(plan.steps.map((step) => record({ ...this.code.fields({ kind: step.kind, keyword: step.keyword }), ...this.fieldsOf(step) })))}`,
    });
  }

  private fieldsOf(step: PlannedStep): Fields {
    const { bindings, code } = this;
    switch (step.kind) {
      case 'values':
        return { values: bindings.data(step.values) };
      case 'default':
        return { value: bindings.data(step.value) };
      case 'pattern':
        return { pattern: code.pattern(step.pattern) };
      case 'unnamedMembers': {
        const { only, except, names, schema } = step;
        if (only[0]) return { ...code.fields({ kind: 'matchingMembers', schema }), pattern: code.pattern(only[0]) };
        return { ...code.fields({ kind: 'otherMembers', names, schema }), patterns: code.patterns(except) };
      }
      case 'format': {
        const type = quote(step.on === STRING ? 'string' : 'number');
        const format = js`{type:${type},async:${quote(step.isAsync)},validate:${bindings.format(step)}}`;
        const advise = bindings.advice(step);
        const hasAdvice = step.advise !== undefined && !advise;
        this.lacksAdvice ||= hasAdvice;
        return { ...code.fields({ name: step.name, hasAdvice }), format, advise };
      }
      case 'decode': {
        const decoders = step.decoders.map(
          (decoder) => js`{name:${quote(decoder.name)},decode:${bindings.decoder(decoder)}}`,
        );
        return { ...code.fields({ schema: step.schema }), decoders: list(decoders) };
      }
      case 'discriminator':
        return code.fields({ member: step.member, selections: selectionsOf(step) });
      case 'call':
      case 'transform': {
        const definition = bindings.extension('keyword', step.definition.name, step);
        return { ...code.fields(step.kind === 'call' ? { schemas: step.schemas } : {}), definition };
      }
      case 'loop':
        return code.fields({ reason: step.problem.reason, place: step.problem.place });
      default:
        return code.fields(step);
    }
  }
}

/** The codes whose messages are no texts, with `phrases` if there are some. */
export function messageFunctionsOf({ messages = {} }: Program['settings']): string[] {
  return Object.keys(messages).filter((code) => messages[code] !== undefined && typeof messages[code] !== 'string');
}
