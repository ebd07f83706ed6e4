import type { Program } from '../../kernel/engine/program';
import { isObject } from '../../kernel/values/json';
import { callsKeyword } from '../walking/call-needs';
import { deepCopy, natureOf } from '../walking/copy';
import { hasParts } from './copies';
import { GeneralWalk } from './general';
import type { Normalization } from './normalization';
import { applyPasses } from './passes';

/** A value and all in it, as far as a copy does not share that with it. */
function partsIn(value: unknown): unknown[] {
  const parts = [value];
  for (const part of parts)
    if (!isShared(part) && hasParts(part)) for (const inner of Object.values(part)) parts.push(inner);
  return parts;
}

function isShared(value: unknown): boolean {
  return isObject(value) && natureOf(value) !== 'plain';
}

/** A default that would not pass is left out: `null` is often written for "none". */
function normalizedDefault(walk: GeneralWalk, part: Normalization, within: readonly object[], depth: number): unknown {
  const { needsVerdict, hasLosers, filling } = walk;
  const step = part.defaultStep as { value: unknown };
  walk.spend(1);
  walk.filling = within;
  const value = applyPasses(walk, part, deepCopy(step.value, depth, walk.run), depth);
  Object.assign(walk, { needsVerdict, hasLosers, filling });
  if (part.isCreated && hasParts(value) && Object.keys(value).length === 0) return undefined;
  return walk.seemsToPass(part, value, depth) ? value : undefined;
}

/** The default of a part if no code of the user's has a say in it, and a copy of it shares nothing. It is worked out once. */
export function settledDefault(program: Program, part: Normalization): { readonly value: unknown } | null {
  if (part.settledDefault === undefined) {
    const step = part.defaultStep;
    const isSettled = step !== undefined && !part.plans.some(callsKeyword);
    const value = isSettled
      ? normalizedDefault(new GeneralWalk(program, step.value, undefined), part, [step], 0)
      : undefined;
    part.settledDefault = step && (!isSettled || partsIn(value).some(isShared)) ? null : { value };
  }
  return part.settledDefault;
}

/** A new copy of the default for a part of a container. One that turns up inside itself is left out, so that recursion ends. */
export function defaultFor(
  walk: GeneralWalk,
  part: Normalization,
  container: object | undefined,
  depth: number,
): unknown {
  const { copies, run } = walk;
  const step = part.defaultStep;
  const outer = [...copies.lineageOf(container).defaults, ...walk.filling];
  if (!step || outer.includes(step)) return undefined;
  const defaults = [...new Set(outer), step];
  const settled = outer.length > 0 || run.places || run.questions ? null : settledDefault(walk.program, part);
  const value = settled ? deepCopy(settled.value, depth, run) : normalizedDefault(walk, part, defaults, depth);
  if (typeof value !== 'object') return value;
  for (const each of partsIn(value))
    if (hasParts(each) && copies.lineageOf(each).defaults.length === 0)
      copies.record(each, { defaults, newcomer: each });
  return value;
}
