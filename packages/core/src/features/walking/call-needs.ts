// What the calls of a validator have to keep for its keywords and formats. Most schemas need nothing.

import type { Plan } from '../../kernel/plan/plan';
import { type PlannedStep, subschemasOf } from '../../kernel/plan/planned-steps';
import { isReachable } from '../../kernel/plan/reaches';
import { someDocumentOf } from '../../kernel/plan/schema-plan';
import type { ActiveDialect } from '../../kernel/schema/catalog';
import { isAsyncFormat } from '../../kernel/values/format';
import { entryOf } from '../../kernel/values/maps';

/** Whether some step in or below a plan passes a test, be it only in a condition. */
function hasStep(root: Plan, name: string, test: (step: PlannedStep) => boolean): boolean {
  return isReachable(root, {
    isFoundIn: ({ steps }) => steps.some(test),
    below: ({ steps }) =>
      steps.flatMap((step) => [...subschemasOf(step), ...(step.kind === 'conditional' ? [step.condition] : [])]),
    answerFor: ({ store, id }) => store.facts.get(`${name} ${id}`) as boolean | undefined,
    keep: ({ store, id }, answer) => store.facts.set(`${name} ${id}`, answer),
  });
}

function keywordOf(step: PlannedStep) {
  return step.kind === 'call' || step.kind === 'transform' ? step.definition : undefined;
}

export function asksQuestion(step: PlannedStep): boolean {
  return step.kind === 'call' ? step.definition.async === true : step.kind === 'format' && step.isAsync;
}

export function isContextual(plan: Plan): boolean {
  return hasStep(plan, 'is contextual', (step) => keywordOf(step)?.contextual === true);
}

export function isAsynchronous(plan: Plan): boolean {
  return hasStep(plan, 'is asynchronous', asksQuestion);
}

/** Whether the function of a keyword has a say, which may differ from call to call. */
export function callsKeyword(plan: Plan): boolean {
  return hasStep(plan, 'calls keyword', (step) => keywordOf(step) !== undefined);
}

const mayNeedByDialect = /* @__PURE__ */ new WeakMap<ActiveDialect, boolean>();

function mayNeedCallState(active: ActiveDialect): boolean {
  const { keywords, formats } = active.dialect;
  return entryOf(
    mayNeedByDialect,
    active,
    () =>
      [...keywords.values()].some((keyword) => keyword.contextual || keyword.async) ||
      Object.values({ ...formats, ...active.options.formats }).some(isAsyncFormat),
  );
}

/** Whether a schema `isContextual` or `isAsynchronous`. Those plan all of it, so its dialects are asked first. */
export function needsOwnRun(root: Plan): boolean {
  if (someDocumentOf(root, ({ resources }) => resources.some(([, { active }]) => mayNeedCallState(active))) === false)
    return false;
  return isContextual(root) || isAsynchronous(root);
}
