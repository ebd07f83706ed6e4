// Normalising where a keyword looks at the data around its value.

import { equal } from '../../kernel/values/equality';
import type { JsonObject } from '../../kernel/values/json';
import type { Place, Places } from '../../kernel/values/run';
import { withPart } from '../walking/overlay';
import type { GeneralWalk } from './general';
import type { Normalization } from './normalization';
import type { Work } from './work';

/** Contextual keywords get this many looks at data that still fails and still changes. */
const MOST_LOOKS = 16;

/**
 * Makes the changes that need no context first, and then the others. In each look the keywords see the data as the look
 * before has left it, so the order of keys makes no difference.
 */
export function* shapeInLooks(walk: GeneralWalk, normalization: Normalization, given: unknown, depth: number): Work {
  const before = walk.past;
  let value = yield walk.visit(normalization, given, depth, false);
  let passes = false;
  for (const earlier: unknown[] = []; !passes && earlier.push(value) <= MOST_LOOKS; ) {
    value = yield walk.visit(normalization, value, depth, true);
    passes = walk.seemsToPass(normalization, value, depth);
    if (earlier.some((other) => Object.is(other, value) || (!passes && equal(other, value, depth, walk.run)))) break;
  }
  if (!passes && walk.hasLosers && !walk.ranking) {
    // Choices that look at each other may pass only if they all change.
    const { past } = walk;
    walk.keepLosers(true);
    const together = yield walk.visit(normalization, value, depth, true);
    walk.keepLosers(false);
    passes = walk.passes(normalization, together, depth);
    if (passes) value = together;
    else walk.past = past;
  }
  walk.needsVerdict = !passes;
  const isSpoilt = !passes && normalization.hasDefaults && value !== given;
  return isSpoilt ? yield walk.withHarmlessDefaults(normalization, given, value, depth, before) : value;
}

/** The root as it would be with the containers on the way to a place, which may be changed copies. */
function rootAround(place: Place): unknown {
  let value = place.container;
  for (let at = place.outer as Place; at.outer !== undefined; at = at.outer) {
    value = withPart(at.container as JsonObject, at.key, value);
  }
  return value;
}

/** Has contextual keywords see a `root` that agrees with their `parent`. It is made only for those that read it. */
export function showChanges(places: Places): void {
  const { contextAt, stack } = places;
  places.contextAt = (depth, data) => {
    const place = stack[depth] as Place;
    const { parent, path, root: given } = contextAt(depth, data);
    let root: unknown = depth === 0 ? data : place.outer ? undefined : given;
    return {
      parent,
      path,
      get root() {
        root ??= place.outer ? rootAround(place) : root;
        return root;
      },
    };
  };
}
