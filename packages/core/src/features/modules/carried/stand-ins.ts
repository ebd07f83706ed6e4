// A standalone module carries the engine's own error pass and normalising, but not its kernel. Each function here takes the place of the
// one of its name, and answers from what was written into the module's plans.

import { mergedSteps, planForKey } from '../../../kernel/plan/closure';
import type { PlannedChoice, StepOf } from '../../../kernel/plan/planned-steps';
import type { Branch, Choice } from '../../../kernel/rules/choice';
import type { Key } from '../../../kernel/schema/steps';
import { CONTAINER, type JsonObject, type TypeMask } from '../../../kernel/values/json';
import { memberNames } from '../../../kernel/values/members';
import type { Phrases } from '../../../kernel/values/phrases';
import { previewWith } from '../../../kernel/values/preview';
import type { Run } from '../../../kernel/values/run';
import { ValueSet } from '../../../kernel/values/value-set';
import type { FailingParts, Part } from '../../errors/failing-parts';
import type { Fault, FaultList } from '../../errors/fault';
import { rootPlaceOf } from '../../errors/secret-place';
import { interpretParts } from '../../normalizing/straight';
import { coverageOf } from '../../unevaluated/coverage';
import { findUnevaluated } from '../../unevaluated/find';
import type { CarriedProgram } from './calls';
import type { CarriedPlan, CarriedStep, Test } from './plan';

// The module declares these.
declare const run: Run;
declare function translate(error: unknown): unknown;

/** The engine has one merged rule for this, where a module asks each step. */
function failingPartsOf(
  steps: readonly CarriedStep[],
  container: JsonObject,
  depth: number,
  most: number,
): FailingParts {
  const parts: Part[] = [];
  for (const key of Array.isArray(container) ? container.keys() : memberNames(container)) {
    const value = container[key];
    const fails = (step: CarriedStep) =>
      (planForKey(step.asPlainStep ?? step, key) as CarriedPlan | undefined)?.passes(value, depth) === false;
    if (steps.some(fails) && parts.push({ key, value }) === most) break;
  }
  return { parts, hasRequiredMembers: false };
}

function choiceIn(step: CarriedStep & PlannedChoice): Choice {
  const branches = (step.schemas as CarriedPlan[]).map(({ rule }, index) => ({ index, rule }));
  const at = (indexes: number[]) => indexes.map((index) => branches[index] as Branch);
  const { tags } = step;
  return {
    branches,
    candidates: (type: TypeMask) => branches.filter(({ rule }) => rule.types & type),
    dispatch: tags && {
      member: tags[0],
      byTag: new Map(tags[1].map(([tag, indexes]) => [tag, at(indexes)])),
      untagged: at(tags[2]),
      optional: at(tags[3]),
    },
  } as unknown as Choice;
}

function coverageBeside(step: StepOf<'unevaluated'>): unknown {
  step.lowered ??= coverageOf(
    mergedSteps([step.plan]).filter((other) => other !== step),
    step.on,
  );
  return step.lowered;
}

export const STAND_INS = {
  refTo: (plan: CarriedPlan) => plan,
  planPasses: (plan: CarriedPlan, value: unknown, depth: number) => plan.passes(value, depth),
  ruleOfStep: (step: CarriedStep) => step.passes,
  satisfies: (passes: Test, value: unknown, _type: TypeMask, depth: number) => passes(value, depth),
  affectsVerdict: (step: CarriedStep) => !step.isHint,
  relativePointerOf: (plan: CarriedPlan) => plan.pointer,
  ownTitleOf: (plan: CarriedPlan) => plan.title,
  subschemaTexts: (step: CarriedStep) => step.subschemas,
  knownSentence: ({ at }: Fault) => (at.step as CarriedStep).sentence,

  partsRuleOf: (plan: CarriedPlan, type: TypeMask) =>
    type & CONTAINER && !plan.isApart ? mergedSteps([plan]) : undefined,
  failingMembers: (steps: CarriedStep[], object: JsonObject, depth: number, most: number) =>
    failingPartsOf(steps, object, depth, most),
  failingItems: (steps: CarriedStep[], items: JsonObject, depth: number, most: number) =>
    failingPartsOf(steps, items, depth, most),

  choiceOf: (step: CarriedStep & PlannedChoice) => {
    step.lowered ??= choiceIn(step);
    return step.lowered;
  },
  dispatchOf: (choice: Choice) => choice.dispatch,
  passingBranches: ({ schemas }: PlannedChoice, value: unknown, depth: number, most = Infinity) => {
    const passing: number[] = [];
    for (const [index, plan] of (schemas as CarriedPlan[]).entries())
      if (plan.passes(value, depth) && passing.push(index) >= most) break;
    return passing;
  },

  keysLeftBy: (step: StepOf<'unevaluated'>, value: object, depth: number, excused?: ReadonlySet<unknown>): Key[] => {
    const passes = (plan: CarriedPlan, part: unknown, level: number) => excused?.has(plan) || plan.passes(part, level);
    return findUnevaluated(coverageBeside(step) as never, value, depth, run, passes);
  },
  unevaluatedRuleOf: (step: CarriedStep & StepOf<'unevaluated'>) => ({
    coverage: coverageBeside(step),
    withoutData: () => step.asPlainStep,
  }),

  refToAll: (plans: CarriedPlan[]) => ({
    accepts: 0,
    rule: { array: undefined },
    passes: (value: unknown, depth: number) => plans.every((plan) => plan.passes(value, depth)),
  }),
  passesQuickly: (schema: { passes: Test }, value: unknown, depth: number) => schema.passes(value, depth),
  valueSetOf: (step: StepOf<'values'>) => {
    step.lowered ??= new ValueSet(step.values, run);
    return step.lowered;
  },
  markedPlaces: ({ marks }: CarriedProgram) => marks && rootPlaceOf(marks),
  Warming: class {},
  normalizeParts: (...call: Parameters<typeof interpretParts>) => interpretParts(...call),

  // The engine's are longer for the sake of speed.
  quoted: (value: unknown, { typeName }: Phrases) => previewWith(value, typeName),
  pointerStep: (key: Key) => `/${`${key}`.replaceAll('~', '~0').replaceAll('/', '~1')}`,
  mayBeConsequence: () => true,
  addFault: (list: FaultList, fault: Fault) => {
    list.isFull = list.faults.push(fault) >= list.limit;
    return fault;
  },
  optionsIn: (given: object) => ({ __proto__: null, ...given }),

  // A module has none of the engine's classes.
  asLimitError: (error: unknown) => translate(error),
  asLoop: (thrown: Error & { code?: string }) => {
    if (thrown?.name === 'SchemaError' && thrown.code === 'reference-loop') return thrown;
    throw thrown;
  },
};
