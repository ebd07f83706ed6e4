import { EXIT, type ExitCode, type Options } from '../command';
import type { Io } from '../io';
import type { Finding } from './finding';
import { textFormat } from './text';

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

/** Writes findings as they come, so that a report of any length needs little memory. */
export interface Format {
  finding(finding: Finding): void;
  endFile?(file: FileTally): void;
  end?(total: Tally, files: readonly FileTally[]): void;
}

export const reportOptions = {
  format: {
    short: 'f',
    choices: ['text', 'json', 'junit', 'sarif', 'github'],
    help: 'The form of the report; the default is text',
  },
  quiet: { short: 'q', help: 'Print only what keeps the job from being done' },
  verbose: { help: 'Also list the valid files, and why the other branches of anyOf and oneOf fail' },
} as const satisfies Options;

export interface ReportFlags {
  format?: (typeof reportOptions.format.choices)[number];
  quiet?: boolean;
  verbose?: boolean;
}

const MOST_WARNINGS = 100;
const COUNTERS = { warning: 'warnings', error: 'errors', failure: 'failures' } as const;

const newTally = (): Tally => ({ documents: 0, invalid: 0, errors: 0, warnings: 0, failures: 0 });

/** Counts what a run finds, and hands it to a format. */
export class Report {
  readonly total = newTally();
  private readonly files: FileTally[] = [];
  private current: Tally = newTally();

  constructor(private readonly format: Format) {}

  get status(): ExitCode {
    if (this.total.failures > 0) return EXIT.failed;
    return this.total.errors > 0 ? EXIT.invalid : EXIT.ok;
  }

  async inFile(file: string, work: () => Promise<void>): Promise<void> {
    const tally = { file, ...newTally() };
    this.files.push(tally);
    this.current = tally;
    await work();
    this.current = newTally();
    this.total.documents += tally.documents;
    this.total.invalid += tally.invalid;
    this.format.endFile?.(tally);
  }

  countDocument(isValid: boolean): void {
    this.current.documents++;
    if (!isValid) this.current.invalid++;
  }

  add(finding: Finding): void {
    this.current[COUNTERS[finding.severity]]++;
    this.total[COUNTERS[finding.severity]]++;
    this.format.finding(finding);
  }

  /** A finding that was reported for an earlier file counts against this one too. */
  countAgain({ severity }: Finding): void {
    this.current[COUNTERS[severity]]++;
  }

  /** For the warnings of data, which may have the same one on each of a million lines. */
  addWarning(file: string, make: () => Finding): void {
    if (this.current.warnings < MOST_WARNINGS) this.add(make());
    else {
      const message = `Only the first ${MOST_WARNINGS} warnings of this file are shown`;
      if (this.current.warnings === MOST_WARNINGS)
        this.format.finding({ severity: 'warning', code: 'truncated', message, file });
      this.current.warnings++;
      this.total.warnings++;
    }
  }

  end(): ExitCode {
    this.format.end?.(this.total, this.files);
    return this.status;
  }
}

/** `noun` is what the summary calls the things that were judged. */
export async function openReport(io: Io, flags: ReportFlags, noun: string): Promise<Report> {
  const { format = 'text' } = flags;
  if (format === 'text' || flags.quiet) return new Report(textFormat(io, { ...flags, noun }));
  return new Report((await import('./formats')).formats[format](io.stdout));
}
