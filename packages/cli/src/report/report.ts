import { withoutSecrets } from '@polyschema/node';
import { EXIT, type ExitCode, type Options } from '../command';
import type { Io } from '../io';
import { type Finding, withoutUrlSecrets } from './finding';
import {
  type FileTally,
  type Format,
  type FormatOptions,
  passes,
  type Skipped,
  type SkipReason,
  type Tally,
} from './format';
import { textFormat } from './text';

export const reportOptions = {
  format: {
    short: 'f',
    choices: ['text', 'json', 'junit', 'sarif', 'github'],
    help: 'The form of the report; the default is text',
  },
  quiet: { short: 'q', help: 'Print only what keeps the job from being done' },
  verbose: { help: 'Also list the valid and skipped files, and why the other branches of anyOf and oneOf fail' },
  strict: { help: 'Exit with 1 for warnings too' },
} as const satisfies Options;

export interface ReportFlags extends FormatOptions {
  readonly format?: (typeof reportOptions.format.choices)[number];
}

const MOST_WARNINGS = 100;
const COUNTERS = { warning: 'warnings', error: 'errors', failure: 'failures' } as const;

const newTally = (): Tally => ({ documents: 0, invalid: 0, errors: 0, warnings: 0, failures: 0 });

/** Counts what a run finds, and hands it to a format. */
export class Report {
  readonly total = newTally();
  private readonly files: FileTally[] = [];
  private current: Tally = newTally();
  private readonly skipped: Skipped[] = [];
  private skippedInFile: { reason: SkipReason; documents: number } | undefined;

  constructor(
    private readonly format: Format,
    private readonly options: FormatOptions = {},
  ) {}

  get status(): ExitCode {
    if (this.total.failures > 0) return EXIT.failed;
    return passes(this.total, this.options) ? EXIT.ok : EXIT.invalid;
  }

  async inFile(name: string, work: () => Promise<void>): Promise<void> {
    const tally = { file: withoutSecrets(name), ...newTally() };
    this.current = tally;
    await work();
    const { skippedInFile } = this;
    [this.current, this.skippedInFile] = [newTally(), undefined];
    if (skippedInFile && tally.documents + tally.failures === 0) return this.skipFile(tally.file, skippedInFile.reason);
    if (skippedInFile) this.skip({ file: tally.file, ...skippedInFile });
    this.files.push(tally);
    this.total.documents += tally.documents;
    this.total.invalid += tally.invalid;
    this.format.endFile?.(tally);
  }

  skipFile(file: string, reason: SkipReason): void {
    this.skip({ file, reason });
  }

  skipDocument(reason: SkipReason): void {
    this.skippedInFile ??= { reason, documents: 0 };
    this.skippedInFile.documents++;
  }

  private skip(skipped: Skipped): void {
    this.skipped.push(skipped);
    this.format.skip?.(skipped);
  }

  countDocument(isValid: boolean): void {
    this.current.documents++;
    if (!isValid) this.current.invalid++;
  }

  add(finding: Finding): void {
    this.current[COUNTERS[finding.severity]]++;
    this.total[COUNTERS[finding.severity]]++;
    this.format.finding(withoutUrlSecrets(finding));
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

  /** A run that has checked nothing must not look like one that found all valid. */
  warnIfEmpty(noun: string, file: string | undefined): void {
    const isSaid = this.files.some(({ warnings }) => warnings > 0);
    if (this.total.documents + this.total.failures > 0 || isSaid) return;
    this.add({ severity: 'warning', code: 'no-documents', message: `There were no ${noun}s to check`, file });
  }

  end(more?: object): ExitCode {
    this.format.end?.({ total: this.total, files: this.files, skipped: this.skipped, more });
    return this.status;
  }
}

/** `noun` is what the summary calls the things that were judged. */
export async function openReport(io: Io, flags: ReportFlags, noun: string): Promise<Report> {
  const { format = 'text' } = flags;
  if (format === 'text' || flags.quiet) return new Report(textFormat(io, { ...flags, noun }), flags);
  return new Report((await import('./formats')).formats[format](io.stdout, flags), flags);
}
