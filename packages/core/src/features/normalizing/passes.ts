// The order of the changes.

import type { SecretPlace } from '../errors/secret-place';
import { withoutAbsent } from './absent';
import type { GeneralWalk } from './general';
import type { Normalization } from './normalization';
import { prune } from './prune';

/** Normalises a value by itself. With `marks`, all that these could be meant for is stripped. */
export function applyPasses(
  walk: GeneralWalk,
  normalization: Normalization,
  given: unknown,
  depth: number,
  marks?: SecretPlace,
): unknown {
  const { shaping, changes } = normalization;
  const isStripping = changes.strip === true;
  const strip = (value: unknown) => {
    if (!isStripping) return value;
    const { stripper } = walk;
    return stripper.stripped(normalization, marks ? stripper.notedAt(marks, value, depth, false) : value, depth);
  };

  // 1. Note what the mode rejects as it is given.
  let value = isStripping ? walk.stripper.noted(normalization, given, depth, true) : given;
  if (marks) value = walk.stripper.notedAt(marks, value, depth, true);

  // 2. Drop what counts as absent. A default is never that.
  if (walk.filling.length === 0) value = withoutAbsent(walk, shaping, value, depth);

  // 3. Transform, coerce, remove what a closed object refuses, and fill in defaults.
  const shaped = walk.inGeneral(shaping, value, depth);

  // 4. Strip. That may put other subschemas in force, which then have their turn.
  value = strip(shaped);
  if (value !== shaped && !walk.seemsToPass(normalization, value, depth))
    value = strip(walk.inGeneral(shaping, value, depth));

  // 5. Remove what no schema lists.
  if (changes.removeAdditional === 'all') value = strip(prune(walk, normalization, value, depth));

  // Without an item the later ones move, so a marked one is rather refused. It goes only if it would otherwise get through.
  if (isStripping && (marks || walk.seemsToPass(normalization, value, depth)))
    value = walk.stripper.withoutNotedItems(value, depth);
  walk.needsVerdict ||= value !== shaped;
  return value;
}
