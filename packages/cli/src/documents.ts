import { dirname, resolve } from 'node:path';
import { type ValidationResult, type Validator, valueAt } from '@polyschema/core';
import { printable } from '@polyschema/core/toolkit';
import { forEachDocument, locate, ReadError, type SourceDocument, schemaUri } from '@polyschema/node';
import { type Options, type OptionValues, UsageError } from './command';
import { assertionOptions, schemaOptions } from './engine-options';
import { Explainer } from './explain';
import type { Io } from './io';
import { forEachFile, STDIN_NAME } from './operands';
import { Failure, type Finding, failureOf, placed } from './report/finding';
import type { Report } from './report/report';
import { type LoadedSchema, Schemas } from './schemas';
import { counted } from './terminal';

export const inputOptions = {
  schema: {
    short: 's',
    value: 'SCHEMA',
    help: "Path or URL of the schema, with an optional #fragment; the default is each document's own $schema",
  },
  syntax: {
    value: 'NAME',
    choices: ['json', 'jsonc', 'json5', 'jsonl', 'yaml', 'toml'],
    help: 'Read the documents as json, jsonc, json5, jsonl, yaml or toml, whatever their names',
  },
} as const satisfies Options;

export const judgingOptions = { ...assertionOptions, ...schemaOptions } as const satisfies Options;

type Flags = OptionValues<typeof inputOptions & typeof judgingOptions>;

export interface Job {
  /** What the command does with a document. The errors of the result are reported. */
  judge(validator: Validator, document: SourceDocument, file: string): ValidationResult;
  /** Whether the output is the point of the command, so that it may stop when nobody reads it. */
  readonly isPrinter?: boolean;
}

const PROGRESS_STEP = 8 * 2 ** 20;

function ownSchema(document: SourceDocument): string | undefined {
  const member = valueAt(document.value, ['$schema']);
  return document.schemaComment?.reference ?? (typeof member === 'string' ? member : undefined);
}

/** A failure to open a document's own schema is shown where the document names it, unless it has a better place. */
function atOwnSchema(finding: Finding, document: SourceDocument, file: string): Finding {
  if (finding.region) return finding;
  const span = document.schemaComment?.span ?? locate(document, '/$schema');
  const message = finding.file === file ? finding.message : `Cannot load ${finding.file}: ${finding.message}`;
  // With no schema, nothing says which values on that line are secrets.
  return { ...finding, message, file, ...placed({ source: document.source, span }, 'all') };
}

class DocumentRun {
  private readonly opened = new Map<string, Promise<LoadedSchema>>();
  private readonly explainers = new Map<LoadedSchema, Explainer>();

  constructor(
    private readonly flags: Flags,
    private readonly io: Io,
    private readonly report: Report,
    private readonly job: Job,
    private readonly schemas: Schemas,
    private readonly given: LoadedSchema | undefined,
  ) {}

  /** A verdict of "valid" needs every document, whether or not anyone still reads. */
  isDone(): boolean {
    return this.io.stdout.isClosed && (this.job.isPrinter === true || this.report.status !== 0);
  }

  async readFile(path: string): Promise<void> {
    const file = path === '-' ? STDIN_NAME : path;
    /** By the reference as it is spelt; null once its failure has been reported. */
    const own = new Map<string | undefined, LoadedSchema | null>();
    let [count, shownAt] = [0, 0];

    const visit = (reading: SourceDocument | ReadError): unknown => {
      count++;
      if (reading instanceof ReadError) return this.fail(reading, file);
      if (this.given) return this.judge(this.given, reading, file);
      const reference = ownSchema(reading);
      const schema = own.get(reference);
      if (schema !== undefined) return schema ? this.judge(schema, reading, file) : undefined;
      return this.openOwn(reference, reading, path, file).then((opened) => {
        own.set(reference, opened);
        return opened && this.judge(opened, reading, file);
      });
    };
    const onProgress = (bytes: number, total: number | undefined) => {
      if (count === 0 || bytes < shownAt + PROGRESS_STEP) return;
      shownAt = bytes;
      const share = total ? `${Math.floor((100 * bytes) / total)}%` : `${counted(Math.round(bytes / 1e6))} MB`;
      const found = `${counted(count, 'document')}, ${counted(this.report.total.errors, 'error')}`;
      this.io.showStatus(`${share}  ${found}  ${printable(file)}`);
    };
    await forEachDocument(path === '-' ? this.io.stdin : path, visit, { syntax: this.flags.syntax, onProgress });
    this.io.clearStatus();
  }

  private judge(schema: LoadedSchema, document: SourceDocument, file: string): unknown {
    let result: ValidationResult;
    try {
      result = this.job.judge(schema.validator, document, file);
    } catch (error) {
      const finding = schema.sources.failureOf(error, file);
      const place = finding.region ? {} : placed({ source: document.source, span: document.outline }, 'all');
      this.report.add({ ...finding, ...place });
      return this.pause();
    }
    this.report.countDocument(result.valid);
    if (result.valid && document.warnings.length === 0) return this.job.isPrinter ? this.pause() : undefined;
    this.explainerOf(schema).tell(this.report, file, document, result);
    return this.pause();
  }

  /** In text that cannot be parsed a secret could be anywhere, so its line is shown only if the schema is known to have none. */
  private fail(error: ReadError, file: string): unknown {
    const isSafe = this.given && !this.explainerOf(this.given).secrets.exist;
    this.report.add(failureOf(error, file, isSafe ? undefined : 'all'));
    return this.pause();
  }

  private pause(): unknown {
    return this.isDone() ? 'stop' : this.io.catchUp();
  }

  private explainerOf(schema: LoadedSchema): Explainer {
    const explainer = this.explainers.get(schema) ?? new Explainer(schema);
    this.explainers.set(schema, explainer);
    return explainer;
  }

  private async openOwn(reference: string | undefined, document: SourceDocument, path: string, file: string) {
    try {
      if (!reference) {
        const message = 'The document names no schema: give --schema, or add "$schema" to it';
        throw new Failure({ severity: 'failure', code: 'no-schema', message, file });
      }
      const uri = schemaUri(reference, dirname(path));
      const opening = this.opened.get(uri) ?? this.schemas.open(uri);
      this.opened.set(uri, opening);
      return await opening;
    } catch (error) {
      this.report.add(atOwnSchema(failureOf(error, file), document, file));
      return null;
    }
  }
}

/** Runs a job on every document that the operands name, each with its schema, and reports what is wrong. */
export async function judgeDocuments(flags: Flags, operands: readonly string[], io: Io, report: Report, job: Job) {
  if (operands.length === 0 && io.stdin.isTTY) throw new UsageError('Name the files to read, or pipe a document in');
  const { schema } = flags;
  let run: DocumentRun;
  try {
    const schemas = await Schemas.from(flags, schema === undefined ? [] : [schema]);
    const given = schema === undefined ? undefined : await schemas.open(schemaUri(schema));
    run = new DocumentRun(flags, io, report, job, schemas, given);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    return report.add(failureOf(error));
  }
  await forEachFile(operands.length > 0 ? operands : ['-'], report, {
    except: schema && resolve(schema.replace(/#.*/s, '')),
    isDone: () => run.isDone(),
    work: (path) => run.readFile(path),
  });
}
