import { groupBy } from '../../kernel/values/maps';
import { valueAt } from '../../kernel/values/pointer';
import { setMember } from './copy';

/** A part that is set, or with undefined removed. */
export interface Replacement {
  readonly path: readonly string[];
  readonly value: unknown;
}

const spread = (container: object): object => (Array.isArray(container) ? [...container] : { ...container });

/**
 * A value with some parts replaced, which shares all others with it. A replacement hides those inside it, and one that
 * would leave a hole in an array is left out.
 */
export function withReplacements(
  value: unknown,
  replacements: readonly Replacement[],
  copyOf = spread,
  level = 0,
): unknown {
  if (replacements.length === 0) return value;
  const whole = replacements.find(({ path }) => path.length === level);
  if (whole) return whole.value;
  const copy = copyOf(value as object) as Record<string, unknown>;
  for (const [key, inside] of groupBy(replacements, ({ path }) => path[level] as string)) {
    const part = withReplacements(valueAt(value, [key]), inside, copyOf, level + 1);
    if (part === undefined && !Array.isArray(copy)) delete copy[key];
    else if (!Array.isArray(copy) || Number(key) <= copy.length) setMember(copy, key, part);
  }
  return copy;
}
