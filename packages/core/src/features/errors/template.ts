import type { Verb } from '../../kernel/values/phrases';
import { type Spelling, spellingsOf } from './nearest';

/** What an error holds before there is data. A site has one for each thing that it can demand. */
export class Template {
  /** The fields that its code has beyond `expected` and `actual`. */
  details: Details | undefined = undefined;
  /** The names or values among which to look for the one that was meant. */
  candidates: Iterable<unknown> | undefined = undefined;
  /** The message that a user's keyword gave. */
  ownMessage: string | undefined = undefined;
  /** How its message starts in English, once that was needed. */
  opening: Opening | undefined = undefined;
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

export interface Opening {
  readonly text: string;
  /** Set if the message goes on to say what the value is or has instead. */
  readonly verb: Verb | undefined;
}

/** For an error whose `actual` is the value, or a measure of it. */
export function showing(
  code: string,
  expected?: unknown,
  more?: Pick<Partial<Template>, 'details' | 'candidates'>,
): Template {
  const template = new Template(code, expected, true);
  template.details = more?.details;
  template.candidates = more?.candidates;
  return template;
}
