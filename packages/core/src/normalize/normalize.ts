import type { Program } from '../program';
import { copy } from './copy';
import { type NormalizeOptions, Normalizer } from './normalizer';
import { prune } from './prune';
import { perform } from './task';

/** A new value that shares nothing with the data or with the schema's defaults. */
export function normalizeValue(program: Program, data: unknown, options: NormalizeOptions): unknown {
  const value = perform(new Normalizer(program, options, data).root(data));
  return copy(options.removeAdditional === 'all' ? prune(program, [program.root], value, 0) : value, 0, program.run);
}
