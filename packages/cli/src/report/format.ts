import type { Finding } from './finding';

export interface Tally {
  documents: number;
  invalid: number;
  errors: number;
  warnings: number;
  failures: number;
}

export interface FileTally extends Tally {
  readonly file: string;
}

/** `'opted-out'` is for `$schema=none`. */
export type SkipReason = 'no-schema' | 'opted-out';

export interface Skipped {
  readonly file: string;
  readonly reason: SkipReason;
  /** How many of its documents, if others of the file were not skipped. */
  readonly documents?: number;
}

export interface Outcome {
  readonly total: Tally;
  readonly files: readonly FileTally[];
  readonly skipped: readonly Skipped[];
  /** Members that one command adds to the JSON report. */
  readonly more?: object;
}

export interface FormatOptions {
  readonly quiet?: boolean;
  readonly verbose?: boolean;
  /** Whether a warning fails the run. */
  readonly strict?: boolean;
}

/** Writes findings as they come, so that a report of any length needs little memory. */
export interface Format {
  finding(finding: Finding): void;
  endFile?(file: FileTally): void;
  skip?(skipped: Skipped): void;
  end?(outcome: Outcome): void;
}

export function passes({ errors, failures, warnings }: Tally, { strict }: FormatOptions): boolean {
  return errors + failures + (strict ? warnings : 0) === 0;
}
