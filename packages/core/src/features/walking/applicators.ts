// How each kind of step applies its subschemas.

import { planForKey } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import {
  entryFor,
  type KindWithSubschemas,
  type PlannedChoice,
  type PlannedStep,
  type StepOf,
  subschemasOf,
} from '../../kernel/plan/planned-steps';
import type { Key } from '../../kernel/schema/steps';
import { isObject, type JsonObject } from '../../kernel/values/json';
import { callKeyword } from '../../kernel/values/keyword-call';
import { hasMember, memberNames } from '../../kernel/values/members';
import { memoOf } from '../../kernel/values/memo';
import { passingBranches, planPasses } from './verdicts';

export type Apply = (plan: Plan, value: unknown, key?: Key) => void;

/** The subschemas apply to the value itself. */
interface InPlaceApplicator<Step> {
  readonly target: 'value';
  /**
   * When a subschema is in force. One that is so `always` or `onCondition` must pass. One that is in force `ifPassing`
   * may fail, and the step decides what follows. A negated one is `never` in force.
   */
  readonly when: 'always' | 'onCondition' | 'ifPassing' | 'never';
  /** The subschemas that are in force for a value of a type that the step is `on`. */
  inForce(step: Step, value: never, depth: number): readonly Plan[];
}

/** The subschemas apply to members and items, or to `derived` values, such as names, that have no place in the data. */
interface ChildApplicator<Step> {
  readonly target: 'parts' | 'derived';
  readonly when: 'always' | 'ifPassing';
  /** Each application to a value of a type that the step is `on`, in the order of the data. */
  each(step: Step, value: never, apply: Apply, depth: number): void;
}

export type Applicator<Step = PlannedStep> = InPlaceApplicator<Step> | ChildApplicator<Step>;

const MANY_KEYS = 100;

/** Many small steps must not each list or walk all the keys of a large object, so there they go by their own names. */
function namesWorthAsking(step: PlannedStep, object: JsonObject): readonly string[] {
  const { run } = step.plan.store;
  const keys = (run.memo?.get(namesWorthAsking)?.get(object) as string[] | undefined) ?? Object.keys(object);
  if (keys.length >= MANY_KEYS) memoOf(run, namesWorthAsking).set(object, keys);
  if (step.kind !== 'namedMembers') return keys;
  const { schemas } = step;
  if (keys.length >= MANY_KEYS + 4 * schemas.size)
    return [...schemas.keys()].filter((name) => hasMember(object, name, run));
  if (!run.inheritedValue) return keys;
  return [...keys, ...[...schemas.keys()].filter((name) => run.inheritedValue?.(object, name) !== undefined)];
}

/** For the steps where the key alone decides which subschema a part gets. */
export const BY_KEY: ChildApplicator<PlannedStep> = {
  target: 'parts',
  when: 'always',
  each(step, value: JsonObject, apply) {
    for (const key of Array.isArray(value) ? value.keys() : namesWorthAsking(step, value)) {
      const schema = planForKey(step, key);
      if (schema && (typeof key === 'number' || value[key] !== undefined)) apply(schema, value[key], key);
    }
  },
};

const unconditional: Applicator = { target: 'value', when: 'always', inForce: (step) => subschemasOf(step) };

const choice: Applicator<PlannedChoice> = {
  target: 'value',
  when: 'ifPassing',
  inForce: (step, value, depth) => passingBranches(step, value, depth).map((index) => step.schemas[index] as Plan),
};

/** The key of each member or item by its value; null for a value that stands under several. */
function keysByValue(value: unknown): Map<unknown, Key | null> {
  const keys = new Map<unknown, Key | null>();
  for (const key of Array.isArray(value) ? value.keys() : isObject(value) ? Object.keys(value) : []) {
    const part = (value as JsonObject)[key];
    keys.set(part, keys.has(part) ? null : key);
  }
  return keys;
}

/** The subschemas that are `excused` count as passing. */
export function keysLeftBy(
  step: StepOf<'unevaluated'>,
  value: object,
  depth: number,
  excused?: ReadonlySet<unknown>,
): Key[] {
  return step.keysLeft(step as never, value, depth, excused);
}

const APPLICATORS: { readonly [Name in KindWithSubschemas]: Applicator<StepOf<Name>> } = {
  all: unconditional,
  reference: unconditional,
  any: choice,
  one: choice,
  not: { target: 'value', when: 'never', inForce: () => [] },
  probe: {
    target: 'value',
    when: 'ifPassing',
    inForce: ({ schema }, value, depth) => (planPasses(schema, value, depth) ? [schema] : []),
  },
  conditional: {
    target: 'value',
    when: 'onCondition',
    inForce: ({ condition, is, schema }, value, depth) => (planPasses(condition, value, depth) === is ? [schema] : []),
  },
  dependent: {
    target: 'value',
    when: 'onCondition',
    inForce: ({ when, schema, plan }, object) => (hasMember(object, when, plan.store.run) ? [schema] : []),
  },
  rejections: {
    target: 'value',
    when: 'onCondition',
    inForce: ({ choice, schemas }, value, depth) =>
      passingBranches(choice, value, depth).flatMap((index) =>
        schemas[index] === choice.schemas[index] ? [] : [schemas[index] as Plan],
      ),
  },
  namedMembers: BY_KEY,
  unnamedMembers: BY_KEY,
  positions: BY_KEY,
  items: BY_KEY,
  contains: {
    target: 'parts',
    when: 'ifPassing',
    each({ schema }, items: readonly unknown[], apply) {
      for (let index = 0; index < items.length; index++) apply(schema, items[index], index);
    },
  },
  unevaluated: {
    target: 'parts',
    when: 'always',
    each(step, value: JsonObject, apply, depth) {
      for (const key of keysLeftBy(step, value, depth)) apply(step.schema, value[key], key);
    },
  },
  call: {
    target: 'parts',
    when: 'ifPassing',
    // The function does not say where a value came from, so only the value itself and its parts can be placed.
    each(step, value, apply, depth) {
      if (step.schemas.size === 0) return;
      const keys = keysByValue(value);
      callKeyword(step, value, depth, step.plan.store.run, (schema, part, level) => {
        const key = keys.get(part) ?? undefined;
        if (part === value || key !== undefined) apply(schema, part, key);
        return planPasses(schema, part, level);
      });
    },
  },
  memberNames: {
    target: 'derived',
    when: 'always',
    each({ schema }, object, apply) {
      for (const name of memberNames(object)) apply(schema, name, name);
    },
  },
  decode: {
    target: 'derived',
    when: 'always',
    each({ decode, schema }, text, apply) {
      const content = schema && decode(text);
      if (schema && content !== undefined) apply(schema, content);
    },
  },
};

/** Undefined for a step without subschemas. */
export function applicatorOf(step: PlannedStep): Applicator | undefined {
  return entryFor(APPLICATORS, step);
}
