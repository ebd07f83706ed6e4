// Runs annotation walks over a value that passes. `generate.ts` writes the same as JavaScript.

import { planForKey } from '../../kernel/plan/closure';
import { candidatesFor } from '../../kernel/rules/dispatch';
import { passesQuickly, satisfiesQuickly } from '../../kernel/rules/evaluator';
import type { Key } from '../../kernel/schema/steps';
import { type JsonObject, typeOf } from '../../kernel/values/json';
import { hasMember, memberAt } from '../../kernel/values/members';
import { forEachApplied } from '../walking/in-force';
import { isConjunction } from '../walking/possible';
import { planPasses } from '../walking/verdicts';
import { writeAnnotationWalk } from './generate';
import type { AnnotateJob, AnnotationAction, Descent } from './walk';

/** Adds a descent to the trace, with all inside it. One that finds nothing leaves nothing. */
export function descend(descent: Descent, value: unknown, key: Key | undefined, depth: number, job: AnnotateJob): void {
  const { walk } = descent;
  const { trace } = job;
  const start = trace.length;
  const hasActions = (walk.on & typeOf(value)) !== 0;
  if (!hasActions && walk.leading.length === 0) return;
  trace.push(descent, key, start + 3);
  if (!hasActions) return;
  job.descents++;
  if (walk.isGuarded) job.guard(depth);
  if (walk.generated === undefined) walk.warm(job.run, writeAnnotationWalk, undefined);
  if (walk.generated !== undefined) walk.generated(value, depth, job);
  else for (const action of walk.actions) if (action.on & typeOf(value)) perform(action, value, depth, job);
  if (trace.length > start + 3 || walk.leading.length > 0) trace[start + 2] = trace.length;
  else for (let entry = 0; entry < 3; entry++) trace.pop();
}

export function perform(action: AnnotationAction, value: unknown, depth: number, job: AnnotateJob): void {
  switch (action.kind) {
    case 'always':
      descend(action.descent, value, undefined, depth, job);
      return;
    case 'named':
    case 'unnamed':
      descendIntoMembers(action, value as JsonObject, depth + 1, job);
      return;
    case 'items':
      for (let index = action.from, items = value as unknown[]; index < items.length; index++)
        descend(action.descent, items[index], index, depth + 1, job);
      return;
    case 'conditional':
      if (passesQuickly(action.condition, value, depth, job.run) === action.is)
        descend(action.descent, value, undefined, depth, job);
      return;
    case 'choice': {
      const type = typeOf(value);
      const candidates = candidatesFor(action.choice, value, type, job.run);
      for (const { index, rule } of candidates) {
        const descent = action.descents[index];
        // The choice passes, so an only candidate does.
        if (descent && (candidates.length === 1 || satisfiesQuickly(rule, value, type, depth, job.run)))
          descend(descent, value, undefined, depth, job);
      }
      return;
    }
    case 'general':
      descendInGeneral(action, value, depth, job);
  }
}

function descendIntoMembers(
  action: AnnotationAction & { kind: 'named' | 'unnamed' },
  object: JsonObject,
  depth: number,
  job: AnnotateJob,
): void {
  // Many small steps must not each walk all the keys of a large object.
  if (action.kind === 'named' && action.descents.size === 1) {
    for (const [name, descent] of action.descents)
      if (hasMember(object, name)) descend(descent, object[name], name, depth, job);
    return;
  }
  for (const name in object) {
    const descent =
      action.kind === 'named' ? action.descents.get(name) : planForKey(action.step, name) && action.descent;
    const value = descent && memberAt(object, name);
    if (descent && value !== undefined) descend(descent, value, name, depth, job);
  }
}

function descendInGeneral(
  action: AnnotationAction & { kind: 'general' },
  value: unknown,
  depth: number,
  job: AnnotateJob,
) {
  const { step, descents } = action;
  forEachApplied(step, value, depth, (plan, part, key) => {
    const [descent, level] = [descents(plan), key === undefined ? depth : depth + 1];
    if (descent && (isConjunction(step) || planPasses(plan, part, level))) descend(descent, part, key, level, job);
  });
}
