import { type Spelling, spellingsOf } from './nearest';
import type { Sentence } from './sentence-forms';

/** What an error holds before there is data. A site has one for each thing that it can demand. */
export class Template {
  /** The fields that its code has beyond `expected` and `actual`. */
  details: Details | undefined = undefined;
  /** Gives `actual` for a value, where that is not the value itself. */
  measure: ((value: never) => unknown) | undefined = undefined;
  /** The names or values among which to look for the one that was meant. */
  candidates: Iterable<unknown> | undefined = undefined;
  /** The message that a user's keyword gave. */
  ownMessage: string | undefined = undefined;
  /** Made on first use. A user's phrases have no such place, since they may change from call to call. */
  inEnglish: Sentence | undefined = undefined;
  private knownSpellings: readonly Spelling[] | undefined = undefined;

  constructor(
    readonly code: string,
    readonly expected?: unknown,
    /** Whether `actual` tells something of the value, and so has to be kept back if that is a secret. */
    readonly showsValue = false,
  ) {}

  get spellings(): readonly Spelling[] {
    this.knownSpellings ??= spellingsOf(this.candidates ?? []);
    return this.knownSpellings;
  }
}

export interface Details {
  readonly exclusive?: boolean;
  readonly requiredBy?: string;
}

/** For an error whose `actual` is the value, or a measure of it. */
export function showing(
  code: string,
  expected?: unknown,
  more?: Pick<Partial<Template>, 'details' | 'candidates' | 'measure'>,
): Template {
  return Object.assign(new Template(code, expected, true), more);
}
