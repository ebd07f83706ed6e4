import type { Plan } from '../../kernel/plan/plan';
import { subschemasOf } from '../../kernel/plan/planned-steps';
import { someDocumentOf } from '../../kernel/plan/schema-plan';
import { remember } from '../../kernel/plan/store';
import type { ActiveDialect } from '../../kernel/schema/catalog';
import { isAsyncFormat } from '../../kernel/values/format';
import { entryOf } from '../../kernel/values/maps';

/** What the calls of a validator have to keep for its keywords and formats. Most schemas need neither. */
export interface CallNeeds {
  /** Where each value stands, for a contextual keyword. */
  readonly places: boolean;
  /** The answers of asynchronous keywords and formats. */
  readonly answers: boolean;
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

/** It plans the whole schema, unless its dialects have nothing that could need anything. */
export function callNeedsOf(root: Plan): CallNeeds {
  return remember('call needs', [root], () => {
    const needs = { places: false, answers: false };
    if (someDocumentOf(root, ({ resources }) => resources.some(([, { active }]) => mayNeedCallState(active))) === false)
      return needs;
    const plans = new Set([root]);
    for (const { steps } of plans) {
      for (const step of steps) {
        if (step.kind === 'call' || step.kind === 'transform') needs.places ||= step.definition.contextual === true;
        needs.answers ||=
          step.kind === 'call' ? step.definition.async === true : step.kind === 'format' && step.isAsync;
        for (const plan of subschemasOf(step)) plans.add(plan);
        if (step.kind === 'conditional') plans.add(step.condition);
      }
    }
    return needs;
  });
}

export function needsOwnRun(root: Plan): boolean {
  const { places, answers } = callNeedsOf(root);
  return places || answers;
}
