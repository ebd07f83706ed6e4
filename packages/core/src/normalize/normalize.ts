import type { Program } from '../program';
import { copy } from './copy';
import { type NormalizeOptions, Normalizer } from './normalizer';
import { prune } from './prune';
import { perform } from './task';

/** A new value that shares nothing with the data or with the schema's defaults. */
export function normalizeValue(program: Program, data: unknown, options: NormalizeOptions): unknown {
  const normalizer = new Normalizer(program, options, data);
  const value = normalizer.isSettled([program.root], data, 0) ? data : perform(normalizer.root(data));
  return copy(options.removeAdditional === 'all' ? prune(program, [program.root], value, 0) : value, 0, program.run);
}
