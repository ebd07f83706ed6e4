import { SchemaError } from '../exceptions';
import { expectOneOf, layer } from '../options';
import type { Program } from '../program';
import { copy } from './copy';
import { Normalizer } from './normalizer';
import { prune } from './prune';
import { perform } from './task';

export interface NormalizeOptions {
  /** Fill in missing members, and missing items at the end of a tuple. */
  defaults?: boolean;
  /** Turn scalars into the type that is asked for; `'array'` also puts a single value into an array, or takes it out of one. */
  coerce?: boolean | 'array';
  /** Remove the members that a closed object does not allow; `'all'` removes every member that no schema lists. */
  removeAdditional?: boolean | 'all';
  /** Remove the members that the validator's `mode` would reject. */
  strip?: boolean;
}

/** If no step is named at all, defaults are filled in. */
export function settleSteps(program: Program, given: NormalizeOptions | undefined): NormalizeOptions {
  const { defaults, coerce, removeAdditional, strip } = layer<NormalizeOptions>(given);
  expectOneOf('coerce', coerce ?? false, [true, false, 'array']);
  expectOneOf('removeAdditional', removeAdditional ?? false, [true, false, 'all']);
  if (strip && !program.settings.mode)
    throw new SchemaError('invalid-option', '"strip" needs a validator with a "mode"');
  return { defaults: defaults ?? (coerce ?? removeAdditional ?? strip) === undefined, coerce, removeAdditional, strip };
}

/**
 * A new value that shares nothing with the data or with the schema's defaults. With `keepsLosers`, a choice that fails
 * leaves the work of its likeliest branch, whose errors say what is really wrong.
 */
export function normalizeValue(
  program: Program,
  data: unknown,
  options: NormalizeOptions,
  keepsLosers: boolean,
): { value: unknown; hasLosers: boolean } {
  const normalizer = new Normalizer(program, options, data, keepsLosers);
  const value = normalizer.isSettled([program.root], data, 0) ? data : perform(normalizer.root(data));
  const kept = options.removeAdditional === 'all' ? prune(program, [program.root], value, 0) : value;
  return { value: copy(kept, 0, program.run), hasLosers: normalizer.hasLosers };
}
