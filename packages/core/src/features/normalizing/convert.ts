// The changes that put another value in the place of a value.

import { hasJsonForm } from '../walking/copy';
import { withoutAbsent } from './absent';
import { hasParts } from './copies';
import type { GeneralWalk } from './general';
import type { Normalization } from './normalization';
import { applyTransform, isFor, type Past, type Transform } from './transforms';

/** Stands for the result of a contextual transform whose turn has not come. */
export const WAITS = /* @__PURE__ */ Symbol('waits');

/** The value after its transforms and its coercion. A transform that is for the new type has its turn after that. */
export function convert(
  walk: GeneralWalk,
  normalization: Normalization,
  given: unknown,
  depth: number,
  isLook: boolean,
): unknown {
  const { transforms, coercion, marksParts } = normalization;
  let value = transformed(walk, transforms, given, depth, isLook);
  if (value === WAITS) return value;
  if (marksParts && typeof value === 'object' && value !== null && hasJsonForm(value))
    value = admitted(walk, normalization, value, walk.stripper.jsonFormOf(value, depth), depth);
  if (!coercion) return value;

  const { past, run } = walk;
  const before = value;
  const mayWrap = depth !== walk.wrappedDepth;
  // An asynchronous call is repeated, and must then ask about the same objects.
  const coerced =
    past && run.questions && mayWrap
      ? past.once(coercion, before, run, () => coercion.apply(before, true))
      : coercion.apply(before, mayWrap);
  if (Object.is(coerced, before)) return before;
  return transformed(walk, transforms, admitted(walk, normalization, before, coerced, depth), depth, isLook);
}

function transformed(
  walk: GeneralWalk,
  transforms: readonly Transform[],
  given: unknown,
  depth: number,
  isLook: boolean,
): unknown {
  const { run } = walk;
  let value = given;
  for (const step of transforms) {
    const [past, before] = [walk.past as Past, value];
    if (!isFor(step, before, run) || past.has(step, run)) continue;
    if (step.definition.contextual && !isLook) return WAITS;
    value = past.once(step, before, run, () => applyTransform(step, before, depth, run));
    if (!Object.is(value, before)) value = replacing(walk, before, value);
    walk.past = (walk.past as Past).and(step);
  }
  return value;
}

/** Has what is known of a value and its parts go on to the value that takes its place. */
function replacing(walk: GeneralWalk, before: unknown, after: unknown): unknown {
  walk.past = walk.past?.moved(before, after, walk.run);
  if (!hasParts(after)) return after;
  walk.copies.record(after, { newcomer: after });
  return walk.stripper.withNotesOf(before, after);
}

/** The same for the result of a conversion. If that has laid open more of the data, it is treated as the rest was. */
function admitted(
  walk: GeneralWalk,
  normalization: Normalization,
  before: unknown,
  after: unknown,
  depth: number,
): unknown {
  if (Object.is(before, after)) return after;
  const value = replacing(walk, before, after);
  if (!hasParts(value)) return value;
  if (Array.isArray(after) && !Array.isArray(before) && after[0] === before) {
    walk.copies.record(value, { isWrapper: true });
    walk.hasWrappers = true;
  }
  return withoutAbsent(walk, normalization, walk.stripper.noted(normalization, value, depth, true), depth);
}
