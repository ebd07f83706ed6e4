// The steps as the engine sees them, once they are part of a plan.

import type { Key, Step } from '../schema/steps';
import type { SchemaError } from '../values/exceptions';
import type { TypeMask } from '../values/json';
import type { KeywordCall } from '../values/keyword-call';
import type { Pattern } from '../values/pattern';
import type { NumberCheck, Run } from '../values/run';
import type { ValueSet } from '../values/value-set';
import type { Plan } from './plan';

/** The names that match all of `only` and none of `except`. */
export interface NameFilter {
  readonly only: readonly Pattern[];
  readonly except: readonly Pattern[];
}

/** The steps that the planner makes from the other fields of a keyword, and for a loop. */
export type ImpliedStep =
  /** Calls the `validate` function of a keyword, or while data is normalised its `transform`. */
  | ({ kind: 'call' } & KeywordCall<Plan>)
  | ({ kind: 'transform' } & KeywordCall<Plan>)
  /** The value is not meant for the validator's `mode`. Planning for that mode decides where this rejects it. */
  | { kind: 'mark'; onlyFor: 'read' | 'write' }
  /** Stands for a loop of references that data meets only behind a condition. It throws when it is reached. */
  | { kind: 'loop'; problem: SchemaError };

export interface ChoiceStep {
  kind: 'any' | 'one';
  schemas: readonly Plan[];
  /** In a `mode`: each branch as it also rejects marked values. Every branch that passes must pass this too. */
  rejecting?: readonly Plan[];
  /** In a `mode`: the plain branches. They decide where several pass because members are not required. */
  withoutMode?: readonly Plan[];
}

/** The steps by which a `mode` rejects marked values. */
type ModeStep =
  | { kind: 'wrongMode'; onlyFor: 'read' | 'write' }
  /** Applies the `rejecting` form of each branch of a choice that the value fits. The verdict is the choice's. */
  | { kind: 'rejections'; choice: PlannedChoice; schemas: readonly Plan[] };

/** Where there are wide numbers: what the step demands of them. */
type WideCheck = { check?: NumberCheck };

/** What their kinds add to some steps, or make of them. */
interface Preparations {
  values: { set: ValueSet };
  /** The test is for doubles. */
  multipleOf: { test(value: number): boolean } & WideCheck;
  type: WideCheck;
  bound: WideCheck;
  format: {
    test(...args: never[]): boolean;
    isAsync: boolean;
    /** Whether `test` can simply be called. */
    isPlain: boolean;
  };
  /** The subschemas that are `excused` count as passing. */
  unevaluated: { keysLeft(step: never, value: object, depth: number, excused?: ReadonlySet<unknown>): Key[] };
  /** Runs the decoders up to an `end`, as `slice` takes it, and gives undefined if one of them cannot. */
  decode: { decode(text: string, end?: number): unknown };
}

type Prepared<Given> = Given extends { kind: keyof Preparations } ? Given & Preparations[Given['kind']] : Given;

export type PreparedStep =
  | Prepared<Exclude<Step<Plan>, { kind: 'matchingMembers' | 'otherMembers' | 'any' | 'one' }>>
  /** The two ways to select members without naming them, in one: those that pass the filter and have none of the `names`. */
  | ({ kind: 'unnamedMembers'; names: ReadonlySet<string>; schema: Plan } & NameFilter)
  | ChoiceStep
  | ImpliedStep
  | ModeStep;

/** A step in its plan. */
export type PlannedStep = PreparedStep & {
  readonly plan: Plan;
  /** Undefined for the step of a schema that is `false`. */
  readonly keyword: string | undefined;
  readonly meaning: Meaning<never>;
  /** The types of value that it can fail, or applies subschemas to. */
  readonly on: TypeMask;
  /** A place to keep what the step is lowered to. */
  lowered: unknown;
};

export type KindName = PlannedStep['kind'];

/** The kinds that have subschemas. */
export type KindWithSubschemas<Step = PlannedStep> = Step extends PlannedStep
  ? Extract<keyof Step, 'schema' | 'schemas'> extends never
    ? never
    : Exclude<Step['kind'], 'transform'>
  : never;

/** The kinds that never change the verdict. */
export type KindWithoutVerdict =
  'default' | 'discriminator' | 'remark' | 'message' | 'transform' | 'mark' | 'probe' | 'rejections';

export type StepOf<Kind extends KindName> = PlannedStep & { kind: Kind };

export type PlannedChoice = StepOf<'any' | 'one'>;

/** What planning needs to know of a kind of step. */
export interface Meaning<Given> {
  /** Works out once the fields that the step has beyond those that its keyword wrote. */
  prepare?(step: Given, run: Run): object;
  /** The types of value that it can fail, or applies subschemas to. */
  readonly on: TypeMask | { of(step: Given, run: Run): TypeMask }['of'];
}

/** Makes a step, as a keyword wrote it, part of a plan. */
export function placeStep(plan: Plan, given: Step<Plan> | ImpliedStep, keyword: string | undefined): PlannedStep {
  return restateStep(plan, given as PreparedStep, keyword, true);
}

/** The same for a step that is prepared already, such as a changed copy of another plan's. */
export function restateStep(
  plan: Plan,
  given: PreparedStep,
  keyword: string | undefined,
  prepares = false,
): PlannedStep {
  const { run, hooks } = plan.store;
  const meaning = hooks.kinds.get(given.kind) as Meaning<object> | undefined;
  if (!meaning) throw new Error(`there is no step of the kind "${given.kind}"`);
  // Every step gets the fields that are optional in some kind, so that a polluted prototype cannot supply one and V8
  // sees few shapes.
  const blank = {
    kind: undefined,
    plan,
    keyword,
    meaning,
    on: 0,
    lowered: undefined,
    schema: undefined,
    schemas: undefined,
    when: undefined,
    exclusive: undefined,
    integersAsWritten: undefined,
    advise: undefined,
    rejecting: undefined,
    withoutMode: undefined,
  };
  const step = Object.assign(blank as { on: TypeMask }, given as object, {
    plan,
    keyword,
    meaning,
    lowered: undefined,
  });
  if (prepares) Object.assign(step, meaning.prepare?.(step, run));
  step.on = typeof meaning.on === 'number' ? meaning.on : meaning.on(step, run);
  return step as PlannedStep;
}

/** The subschemas that a step may apply, whatever the value is. Its condition is not among them. */
export function subschemasOf(step: PreparedStep): readonly Plan[] {
  const { schema, schemas } = step as { schema?: Plan; schemas?: readonly Plan[] | ReadonlyMap<string, Plan> };
  return schema ? [schema] : Array.isArray(schemas) ? schemas : [...(schemas?.values() ?? [])];
}

/** What a table by kinds has for a step. */
export function entryFor<Entry>(
  table: { readonly [Name in KindName]?: unknown },
  { kind }: PreparedStep,
): Entry | undefined {
  return Object.hasOwn(table, kind) ? (table[kind] as Entry) : undefined;
}

/** The same step with other subschemas. Its condition stays. */
export function withSubschemas<Given extends object>(step: Given, replace: (schema: Plan) => Plan): Given {
  const { schema, schemas } = step as { schema?: Plan; schemas?: readonly Plan[] | Map<string, Plan> };
  return {
    ...step,
    schema: schema && replace(schema),
    schemas:
      schemas instanceof Map
        ? new Map([...schemas].map(([key, plan]) => [key, replace(plan)]))
        : schemas?.map((plan) => replace(plan)),
  };
}
