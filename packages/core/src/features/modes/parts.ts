// The subschema of a member or an item is surrounded by all that the subschemas in force for its parent apply to it too.

import { countPositions, mergedSteps, planForKey } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import {
  type NameFilter,
  type PlannedStep,
  type PreparedStep,
  type StepOf,
  subschemasOf,
  withSubschemas,
} from '../../kernel/plan/planned-steps';
import { remember } from '../../kernel/plan/store';
import { ARRAY } from '../../kernel/values/json';
import type { Pattern } from '../../kernel/values/pattern';
import { possibleSteps, reachesMark } from '../walking/possible';
import { markingPlansFor, mayExempt, type Part, reachesRequired } from './marks';
import { type Alternative, NO_SURROUNDINGS, Surroundings } from './surroundings';
import { auxiliary, testFor, variantOf } from './variants';

/** Each further pattern doubles the classes of names. */
const MOST_PATTERNS = 4;
/** Up to this many alternatives, the marks of all that are in force at once are combined; beyond, those of the first. */
const MOST_COMBINED = 6;

/** The members or items of a step that get the same marks from the subschemas around it, and the step for just those. */
interface Share {
  readonly part: Part;
  readonly schema: Plan;
  stepWith(schema: Plan): PreparedStep;
}

export function partsInMode(step: PlannedStep, around: Surroundings, rejects: boolean): PreparedStep[] {
  const alone = (schema: Plan) => variantOf(schema, Surroundings.of([schema]), rejects);
  const alternatives = around.alternatives();
  const possible = [...around.steps, ...alternatives.flatMap(({ schema }) => possibleSteps(schema))];
  const shares = subschemasOf(step).some(reachesRequired) ? sharesOf(step, possible) : undefined;
  if (!shares) return [withSubschemas(step, alone)];

  const certain: PreparedStep[] = [];
  const conditional: PreparedStep[] = [];
  for (const share of shares) {
    const open = reachesRequired(share.schema) ? alternatives.filter((one) => matters(one, share)) : [];
    const steps = stepsForShare(step, share, around, rejects, open, open.length <= MOST_COMBINED);
    (open.length === 0 ? certain : conditional).push(...steps);
  }
  return [...joinNamed(certain), ...conditional];
}

function matters({ schema }: Alternative, share: Share): boolean {
  return markingPlansFor(possibleSteps(schema), share.part).some((marking) => mayExempt(marking, share.schema));
}

/** Asks the data about one alternative after another, and applies the subschema with the marks of those in force. */
function stepsForShare(
  step: PlannedStep,
  share: Share,
  around: Surroundings,
  rejects: boolean,
  open: readonly Alternative[],
  combines: boolean,
): PreparedStep[] {
  type Question = { readonly alternative: Alternative; readonly around: Surroundings };

  function ask(questions: readonly Question[], marking: readonly Plan[]): PreparedStep[] {
    const [question, ...later] = questions;
    if (!question)
      return [share.stepWith(variantOf(share.schema, Surroundings.of([share.schema, ...marking]), rejects))];
    const { alternative } = question;
    const ifInForce = () => {
      const steps = mergedSteps([alternative.schema]);
      const inside = question.around.inside(alternative);
      const nested = inside.alternatives(steps).filter((one) => matters(one, share));
      const next = [...nested.map((one) => ({ alternative: one, around: inside })), ...(combines ? later : [])];
      return ask(next, [...marking, ...markingPlansFor(steps, share.part)]);
    };
    const test = testFor(alternative, step, question.around);
    const condition = auxiliary(step, around, () => [{ kind: 'all', schemas: [test] }]);
    // It asks for a verdict a second time, which doubles the work at each level where it is nested.
    condition.isJunction = true;
    return [
      { kind: 'conditional', condition, is: true, schema: auxiliary(step, around, ifInForce) },
      { kind: 'conditional', condition, is: false, schema: auxiliary(step, around, () => ask(later, marking)) },
    ];
  }

  const questions = open.map((alternative) => ({ alternative, around }));
  return ask(questions, markingPlansFor(around.steps, share.part));
}

/** Splits a step as finely as the steps around it tell its parts apart. Undefined if it has no parts that they could know. */
function sharesOf(step: PlannedStep, possible: readonly PlannedStep[]): Share[] | undefined {
  switch (step.kind) {
    case 'namedMembers':
      return [...step.schemas].map(([name, schema]) => namedShare(name, schema));
    case 'unnamedMembers':
      return unnamedShares(
        step,
        possible.filter((other) => other !== step),
      );
    case 'positions':
      return step.schemas.map((schema, index) => positionShare(step, index, schema));
    case 'items': {
      const { from, schema } = step;
      const end = Math.max(
        from,
        countPositions(
          possible.filter(
            (other) =>
              other.on === ARRAY && subschemasOf(other).some((plan) => reachesMark(plan) && mayExempt(plan, schema)),
          ),
        ),
      );
      const leading = Array.from({ length: end - from }, (_, index) => positionShare(step, from + index, schema));
      return [
        ...leading,
        { part: end, schema, stepWith: (variant) => ({ kind: 'items', from: end, schema: variant }) },
      ];
    }
    case 'contains':
      return [{ part: undefined, schema: step.schema, stepWith: (schema) => ({ ...step, schema }) }];
    default:
      return undefined;
  }
}

function namedShare(name: string, schema: Plan): Share {
  return { part: name, schema, stepWith: (variant) => ({ kind: 'namedMembers', schemas: new Map([[name, variant]]) }) };
}

function positionShare(step: PlannedStep, index: number, schema: Plan): Share {
  const anything = remember('anything', [step.plan], () => auxiliary(step, NO_SURROUNDINGS, () => []));
  const before = new Array<Plan>(index).fill(anything);
  return { part: index, schema, stepWith: (variant) => ({ kind: 'positions', schemas: [...before, variant] }) };
}

function unnamedShares(step: StepOf<'unnamedMembers'>, others: readonly PlannedStep[]): Share[] {
  const { schema } = step;
  const isRelevant = (plan: Plan) => reachesMark(plan) && mayExempt(plan, schema);
  const listed = new Set<string>();
  const patterns = new Map<string, Pattern>();
  for (const other of others) {
    if (other.kind === 'namedMembers') for (const [name, plan] of other.schemas) if (isRelevant(plan)) listed.add(name);
    if (other.kind !== 'unnamedMembers' || !isRelevant(other.schema)) continue;
    for (const name of other.names) listed.add(name);
    for (const pattern of [...other.only, ...other.except]) patterns.set(pattern.source, pattern);
  }
  for (const { source } of [...step.only, ...step.except]) patterns.delete(source);

  let filters: NameFilter[] = [step];
  for (const pattern of [...patterns.values()].slice(0, MOST_PATTERNS)) {
    filters = filters.flatMap(({ only, except }) => [
      { only: [...only, pattern], except },
      { only, except: [...except, pattern] },
    ]);
  }
  const names = new Set([...step.names, ...listed]);
  const classes = filters.map(({ only, except }): Share => {
    const known = (list: readonly Pattern[], is: boolean) => list.map(({ source }) => [source, is] as const);
    const part = { matches: new Map([...known(only, true), ...known(except, false)]) };
    return { part, schema, stepWith: (variant) => ({ kind: 'unnamedMembers', names, only, except, schema: variant }) };
  });
  return [...[...listed].filter((name) => planForKey(step, name)).map((name) => namedShare(name, schema)), ...classes];
}

/** Puts the shares for single names and positions together again, so that errors keep the order of the data. */
function joinNamed(steps: readonly PreparedStep[]): PreparedStep[] {
  const named = new Map<string, Plan>();
  const positions: Plan[] = [];
  const rest: PreparedStep[] = [];
  for (const step of steps) {
    if (step.kind === 'namedMembers') for (const [name, plan] of step.schemas) named.set(name, plan);
    else if (step.kind === 'positions') positions.push(...step.schemas.slice(positions.length));
    else rest.push(step);
  }
  if (positions.length > 0) rest.unshift({ kind: 'positions', schemas: positions });
  if (named.size > 0) rest.unshift({ kind: 'namedMembers', schemas: named });
  return rest;
}
