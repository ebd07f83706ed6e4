import type { ValidationResult } from '@polyschema/core';
import { printable } from '@polyschema/core/toolkit';
import { forEachDocument, ReadError, type ReadOptions, type SourceDocument } from '@polyschema/node';
import { Explainers, type Verdict } from './explain';
import type { Io } from './io';
import { STDIN_NAME } from './operands';
import { type Choice, Picker, type Picking } from './picker';
import type { excusePlaceholders } from './placeholders';
import { failureOf, placed } from './report/finding';
import type { LoadedSchema } from './schemas';
import { counted } from './terminal';

/** Takes from a result the errors that declared YAML tags excuse. `value` is what was judged. */
export type Excuse = (result: ValidationResult, value: unknown) => ValidationResult;

export interface Job {
  /** What the command does with a document. The errors of the result are reported. */
  judge(schema: LoadedSchema, document: SourceDocument, file: string, excuse: Excuse | undefined): ValidationResult;
  /** Gets each schema once, before its first document. */
  onSchema?(schema: LoadedSchema, isFromCatalog: boolean): void;
  /** Gets each file, and calls `read` for its documents to be judged. */
  aroundFile?(path: string, read: () => Promise<void>): Promise<void>;
  /** Whether the output is the point of the command. It then has one schema a document, and stops when nobody reads. */
  readonly isPrinter?: boolean;
}

interface Setting extends Omit<Picking, 'onOpen'> {
  readonly io: Io;
  readonly job: Job;
  readonly reading: ReadOptions;
  /** The schema of every document, if there is one. */
  readonly given: LoadedSchema | undefined;
  readonly excuse: typeof excusePlaceholders | undefined;
}

const PROGRESS_STEP = 8 * 2 ** 20;

/** Reads files, and hands each document with its schemas to a job. */
export class DocumentRun {
  private readonly explainers = new Explainers();
  private readonly announced = new Set<LoadedSchema>();

  constructor(private readonly setting: Setting) {
    if (setting.given) this.onOpen(setting.given, false);
  }

  /** A verdict of "valid" needs every document, whether or not anyone still reads. */
  isDone(): boolean {
    const { io, job, report } = this.setting;
    return io.stdout.isClosed && (job.isPrinter === true || report.status !== 0);
  }

  async readFile(path: string): Promise<void> {
    const { io, report, given, reading: options, job } = this.setting;
    const file = path === '-' ? STDIN_NAME : path;
    const picker = new Picker({ ...this.setting, onOpen: (...opened) => this.onOpen(...opened) }, path, file);
    let [count, shownAt] = [0, 0];

    const visit = (reading: SourceDocument | ReadError): unknown => {
      count++;
      if (reading instanceof ReadError) return this.fail(reading, file, picker);
      if (given) return this.judge(given, reading, file);
      const choice = picker.choose(reading);
      return choice instanceof Promise
        ? choice.then((made) => this.follow(made, reading, file))
        : this.follow(choice, reading, file);
    };
    const onProgress = (bytes: number, total: number | undefined) => {
      if (count === 0 || bytes < shownAt + PROGRESS_STEP) return;
      shownAt = bytes;
      const share = total ? `${Math.floor((100 * bytes) / total)}%` : `${counted(Math.round(bytes / 1e6))} MB`;
      const found = `${counted(count, 'document')}, ${counted(report.total.errors, 'error')}`;
      io.showStatus(`${share}  ${found}  ${printable(file)}`);
    };
    await forEachDocument(path === '-' ? io.stdin : path, visit, { ...options, onProgress });
    io.clearStatus();
    if (count === 0 && !job.isPrinter)
      report.add({ severity: 'warning', code: 'no-documents', message: 'The file has no documents', file });
  }

  private onOpen(schema: LoadedSchema, isFromCatalog: boolean): void {
    if (this.announced.size < this.announced.add(schema).size) this.setting.job.onSchema?.(schema, isFromCatalog);
  }

  private follow(choice: Choice, document: SourceDocument, file: string): unknown {
    const { report, job } = this.setting;
    if (choice === 'failed') return undefined;
    if (typeof choice !== 'string' && choice.length === 1) return this.judge(choice[0] as LoadedSchema, document, file);
    if (job.isPrinter) {
      const message = `The document has ${typeof choice === 'string' ? 'no schema' : 'several schemas'}; give one with --schema`;
      report.add({ severity: 'failure', code: 'no-schema', message, file });
      return 'stop';
    }
    if (typeof choice === 'string') return report.skipDocument(choice);
    const verdicts = choice.map((schema) => ({ schema, result: this.resultOf(schema, document, file) }));
    return verdicts.every((verdict): verdict is Verdict => verdict.result !== undefined)
      ? this.tell(verdicts, document, file)
      : this.pause();
  }

  private judge(schema: LoadedSchema, document: SourceDocument, file: string): unknown {
    const result = this.resultOf(schema, document, file);
    if (!result) return this.pause();
    if (!result.valid || document.warnings.length > 0) return this.tell([{ schema, result }], document, file);
    this.setting.report.countDocument(true);
    return this.setting.job.isPrinter ? this.pause() : undefined;
  }

  /** Undefined after a failure, which is reported. */
  private resultOf(schema: LoadedSchema, document: SourceDocument, file: string): ValidationResult | undefined {
    const { job, excuse, report } = this.setting;
    try {
      return job.judge(schema, document, file, excuse?.bind(undefined, schema, document));
    } catch (error) {
      const finding = schema.sources.failureOf(error, file);
      const place = finding.region ? {} : placed({ source: document.source, span: document.outline }, 'all');
      report.add({ ...finding, ...place });
      return undefined;
    }
  }

  private tell(verdicts: readonly Verdict[], document: SourceDocument, file: string): unknown {
    const { report } = this.setting;
    report.countDocument(verdicts.every(({ result }) => result.valid));
    this.explainers.tell(report, file, document, verdicts);
    return this.pause();
  }

  /** In text that cannot be parsed a secret could be anywhere, so its line is shown only if the schema is known to have none. */
  private fail(error: ReadError, file: string, picker: Picker): unknown {
    const { given, report, job } = this.setting;
    const skipReason = given || job.isPrinter ? undefined : picker.skipReasonFor(error);
    if (skipReason) return report.skipDocument(skipReason);
    report.add(failureOf(error, file, given && !this.explainers.hasSecrets(given) ? undefined : 'all'));
    return this.pause();
  }

  private pause(): unknown {
    return this.isDone() ? 'stop' : this.setting.io.catchUp();
  }
}
