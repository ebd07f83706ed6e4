import type { Program } from '../../kernel/engine/program';
import { SchemaError } from '../../kernel/values/exceptions';
import { expectOneOf } from '../../kernel/values/option-values';
import { preview } from '../../kernel/values/preview';
import { inCall } from '../../kernel/values/run';
import type { Coercer } from './coercion';
import { type Changes, type Normalization, normalizationOf } from './normalization';

export interface NormalizeOptions {
  /** Values such as `null` or `''` that count as not given, where a member has one and its schema does not name it. */
  absent?: readonly unknown[];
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
  /** Remove the members that the validator's `mode` would reject; `'all'` also heeds the marks that are not in force. */
  strip?: boolean | 'all';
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
    const { absent, coerce, removeAdditional, strip, parseJson, stringifyDates, createObjects } = options;
    if (absent !== undefined) expectList(absent);
    const namesNone = (coerce ?? removeAdditional ?? strip ?? parseJson ?? stringifyDates ?? absent) === undefined;
    const defaults = options.defaults ?? (createObjects || namesNone);
    const flags =
      (defaults ? 1 : 0) | (strip ? 2 : 0) | (parseJson ? 4 : 0) | (stringifyDates ? 8 : 0) | (createObjects ? 16 : 0);
    const coercion = typeof coerce === 'function' ? 3 : levelOf('coerce', coerce, 'array');
    const index = flags | (coercion << 5) | (levelOf('removeAdditional', removeAdditional, 'all') << 7);
    if (index !== this.lastIndex) [this.lastIndex, this.last] = [index, this.known.get(index)];
    const { last } = this;
    if (last !== undefined && last.changes.coerce === (coerce ?? false)) return last;
    return this.lower(index, {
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

function expectList(absent: unknown): void {
  if (Array.isArray(absent)) return;
  throw new SchemaError('invalid-option', `absent must be a list of values, such as [null], not ${preview(absent)}`);
}

function levelOf(name: string, value: unknown, highest: string): number {
  if (value === true) return 1;
  if (value === highest) return 2;
  if ((value ?? false) !== false) expectOneOf(name, value, [true, false, highest]);
  return 0;
}
