import { asLimitError, SchemaError } from '../../base/exceptions';
import { expectOneOf, ownOption } from '../../base/option-values';
import type { Program } from '../../evaluate/program';
import { type Changes, type Normalization, normalizationOf } from '../../rules/normalization';
import { deepCopy } from '../../runtime/copy';
import { FaultCollector } from '../errors/collector';
import { Normalizer } from './normalizer';

export interface NormalizeOptions {
  /** Fill in missing members, and missing items at the end of a tuple. */
  defaults?: boolean;
  /** Turn scalars into the type that is asked for; `'array'` also puts a single value into an array, or takes it out of one. */
  coerce?: boolean | 'array';
  /** Remove the members that a closed object does not allow; `'all'` removes every member that no schema lists. */
  removeAdditional?: boolean | 'all';
  /** Remove the members that the validator's `mode` would reject. */
  strip?: boolean;
  /** Change the data that is given, rather than a copy. */
  inPlace?: boolean;
}

/** The normalisations of one validator's root, for each set of options. */
export class RootNormalizations {
  private readonly known: (Normalization | undefined)[] = [];

  constructor(private readonly program: Program) {}

  /** If no change is named at all, defaults are filled in. */
  for(options: NormalizeOptions): Normalization {
    const coerce = ownOption(options, 'coerce', options.coerce);
    const removeAdditional = ownOption(options, 'removeAdditional', options.removeAdditional);
    const strip = ownOption(options, 'strip', options.strip);
    const defaults =
      ownOption(options, 'defaults', options.defaults) ?? (coerce ?? removeAdditional ?? strip) === undefined;
    const index =
      9 * ((defaults ? 1 : 0) + (strip ? 2 : 0)) +
      3 * levelOf('coerce', coerce, 'array') +
      levelOf('removeAdditional', removeAdditional, 'all');
    return (
      this.known[index] ??
      this.lower(index, {
        defaults: !!defaults,
        coerce: coerce ?? false,
        removeAdditional: removeAdditional ?? false,
        strip: !!strip,
      })
    );
  }

  private lower(index: number, changes: Changes): Normalization {
    const { program } = this;
    if (changes.strip && !program.settings.mode)
      throw new SchemaError('invalid-option', '"strip" needs a validator with a "mode"');
    const normalization = program.call(() => normalizationOf(program.lowering, changes, [program.root]));
    this.known[index] = normalization;
    return normalization;
  }
}

function levelOf(name: string, value: unknown, highest: string): number {
  if (value === true) return 1;
  if (value === highest) return 2;
  if ((value ?? false) !== false) expectOneOf(name, value, [true, false, highest]);
  return 0;
}

/** The normalised data. Unless the job is in place, that shares no array or plain object with the data. */
export function normalizeData(program: Program, root: Normalization, data: unknown, job: Normalizer): unknown {
  try {
    if (data !== undefined) return job.normalize(root, job.isInPlace ? data : deepCopy(data, 0, program.run), true);
    job.needsVerdict = true;
    return root.changes.defaults ? job.defaultFor(root, undefined, 0, true) : undefined;
  } catch (error) {
    throw asLimitError(error);
  } finally {
    program.endCall();
  }
}

/** What the likeliest branch of each failed choice would have made of a result. Its errors say what is really wrong. */
export function withLosingBranches(program: Program, root: Normalization, value: unknown): unknown {
  const job = new Normalizer(program, value, true, new FaultCollector(program, value));
  return program.call(() => job.normalize(root, value, false));
}
