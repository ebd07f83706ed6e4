import { groupBy } from '../base/group-by';
import { valueAt } from '../base/pointer';
import { setMember } from '../runtime/copy';

export interface Replacement {
  readonly path: readonly string[];
  readonly value: unknown;
}

/** A value with some parts replaced, which shares all others with it. A replacement hides those inside it. */
export function withReplacements(value: unknown, replacements: readonly Replacement[], level = 0): unknown {
  if (replacements.length === 0) return value;
  const whole = replacements.find(({ path }) => path.length === level);
  if (whole) return whole.value;
  const copy = Array.isArray(value) ? [...value] : { ...(value as object) };
  for (const [key, inside] of groupBy(replacements, ({ path }) => path[level] as string))
    setMember(copy, key, withReplacements(valueAt(value, [key]), inside, level + 1));
  return copy;
}
