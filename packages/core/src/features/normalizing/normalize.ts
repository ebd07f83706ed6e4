import type { Program } from '../../kernel/engine/program';
import { SchemaError, withinStack } from '../../kernel/values/exceptions';
import { expectOneOf } from '../../kernel/values/option-values';
import { inCall } from '../../kernel/values/run';
import { FaultCollector } from '../errors/collector';
import { deepCopy } from '../walking/copy';
import type { Coercer } from './coercion';
import { type Normalization, normalizationOf } from './normalization';
import type { Changes } from './normalize-job';
import { Normalizer } from './normalizer';

export interface NormalizeOptions {
  /** Fill in missing members, and missing items at the end of a tuple. */
  defaults?: boolean;
  /** Turn scalars into the type that is asked for; `'array'` also puts a single value into an array, or takes it out of one. */
  coerce?: boolean | 'array' | Coercer;
  /** Parse a string that holds JSON, where an array or an object is asked for. */
  parseJson?: boolean;
  /** Turn a date into its ISO text, where a string is asked for. */
  stringifyDates?: boolean;
  /** Create a missing object whose members have defaults. It implies `defaults`. */
  createObjects?: boolean;
  /** Remove the members that a closed object does not allow; `'all'` removes every member that no schema lists. */
  removeAdditional?: boolean | 'all';
  /** Remove the members that the validator's `mode` would reject. */
  strip?: boolean;
  /** Change the data that is given, rather than a copy. */
  inPlace?: boolean;
}

/** The normalisations of one validator's root, for each set of options. */
export class RootNormalizations {
  private readonly known = new Map<number, Normalization>();
  private lastIndex = -1;
  private last: Normalization | undefined = undefined;

  constructor(private readonly program: Program) {}

  /** If no change is named at all, defaults are filled in. */
  for(options: NormalizeOptions): Normalization {
    const { coerce, removeAdditional, strip, parseJson, stringifyDates, createObjects } = options;
    const namesNone = (coerce ?? removeAdditional ?? strip ?? parseJson ?? stringifyDates) === undefined;
    const defaults = options.defaults ?? (createObjects || namesNone);
    const flags =
      (defaults ? 1 : 0) | (strip ? 2 : 0) | (parseJson ? 4 : 0) | (stringifyDates ? 8 : 0) | (createObjects ? 16 : 0);
    const coercion = typeof coerce === 'function' ? 3 : levelOf('coerce', coerce, 'array');
    const index = flags | (coercion << 5) | (levelOf('removeAdditional', removeAdditional, 'all') << 7);
    if (index !== this.lastIndex) [this.lastIndex, this.last] = [index, this.known.get(index)];
    const { last } = this;
    if (last !== undefined && last.changes.coerce === (coerce ?? false)) return last;
    return this.lower(index, {
      key: `${index}`,
      defaults: !!defaults,
      createObjects: !!createObjects,
      coerce: coerce ?? false,
      parseJson: !!parseJson,
      stringifyDates: !!stringifyDates,
      removeAdditional: removeAdditional ?? false,
      strip: !!strip,
    });
  }

  private lower(index: number, changes: Changes): Normalization {
    const { program } = this;
    if (changes.strip && !program.settings.mode)
      throw new SchemaError('invalid-option', '"strip" needs a validator with a "mode"');
    const normalization = inCall(program, undefined, () => normalizationOf(changes, [program.root]));
    this.known.set(index, normalization);
    this.last = normalization;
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
  const { run } = program;
  return inCall(program, job.isInPlace ? data : withinStack(() => deepCopy(data, 0, run)), (value) => {
    // A contextual keyword may have judged a value by others that have changed since.
    job.needsVerdict = data === undefined || run.places !== undefined;
    if (data !== undefined) return job.normalize(root, value, true);
    return root.changes.defaults ? job.defaultFor(root, undefined, 0, true) : undefined;
  });
}

/** What the likeliest branch of each failed choice would have made of a result. Its errors say what is really wrong. */
export function withLosingBranches(program: Program, root: Normalization, value: unknown): unknown {
  const job = new Normalizer(program, value, true, new FaultCollector(program, value));
  return inCall(program, value, () => job.normalize(root, value, false));
}
