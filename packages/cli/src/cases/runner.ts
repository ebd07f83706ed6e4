import { dirname } from 'node:path';
import { createEngine, type Schema, type ValidationResult } from '@polyschema/core';
import { draft7 } from '@polyschema/draft7';
import { locate, type ReadOptions, readDocuments, type SourceDocument, schemaUri, spanOfError } from '@polyschema/node';
import { Explainers } from '../explain';
import { excusePlaceholders } from '../placeholders';
import { Failure, type Finding, failureOf, messageIn, placed } from '../report/finding';
import type { Report } from '../report/report';
import { weaknessReporter } from '../schema-warnings';
import type { LoadedSchema, Schemas } from '../schemas';
import { Coverage } from './coverage';
import { type Group, groupsSchema } from './layout';

const MOST_REASONS = 3;

/** Runs cases, reports those with the wrong verdict, and keeps track of what they reach. */
export class CaseRunner {
  readonly coverage: Coverage;
  /** The files of the schemas that cases were written for. */
  readonly tested = new Set<string>();
  private readonly explainers = new Explainers();
  private readonly announced = new Set<LoadedSchema>();
  private readonly tellWeaknesses: ReturnType<typeof weaknessReporter>;

  constructor(
    private readonly schemas: Schemas,
    private readonly report: Report,
    private readonly reading: ReadOptions,
  ) {
    this.coverage = new Coverage(schemas.sources);
    this.tellWeaknesses = weaknessReporter(report);
  }

  async read(file: string): Promise<SourceDocument[]> {
    const documents = await readDocuments(file, this.reading).catch((error) => {
      throw new Failure(failureOf(error, file, 'all'));
    });
    if (documents.length === 0) throw new Error('The file has no documents');
    return documents;
  }

  /** A file is one case. It passes if all its documents do, and fails if any does. */
  async runFile(
    file: string,
    documents: readonly SourceDocument[],
    location: string,
    mustPass: boolean,
  ): Promise<void> {
    const schema = await this.open(location);
    const results = documents.map((document) => {
      const result = this.judge(schema, document.value, file);
      return this.reading.yamlTags ? excusePlaceholders(schema, document, result, document.value) : result;
    });
    const isRight = results.every(({ valid }) => valid) === mustPass;
    this.report.countDocument(isRight);
    documents.forEach((document, index) => {
      const result = mustPass ? (results[index] as ValidationResult) : { valid: true, errors: [] };
      this.explainers.tell(this.report, file, document, [{ schema, result }]);
    });
    if (isRight || mustPass) return;
    const message = `This file must fail, but ${schema.sources.nameOf(schema.uri)} accepts it`;
    this.report.add({ severity: 'error', code: 'unexpected-pass', message, file });
  }

  /** `fallback` is the schema of a group that names none. */
  async runGroups(file: string, document: SourceDocument, fallback: string | undefined): Promise<void> {
    const at = (pointer: string, code = '') => {
      const span = spanOfError(document, { code, instanceLocation: pointer });
      return { file, ...placed({ source: document.source, span }, 'all') };
    };
    const [fault] = createEngine({ dialects: [draft7] })
      .compile(groupsSchema)
      .validate(document.value).errors;
    if (fault)
      throw new Failure({
        severity: 'failure',
        code: 'invalid-case',
        message: fault.message,
        issue: fault,
        ...at(fault.instanceLocation),
      });
    for (const [groupIndex, group] of (document.value as Group[]).entries()) {
      let schema: LoadedSchema;
      try {
        schema = await this.schemaOf(group, file, fallback);
      } catch (error) {
        const finding = failureOf(error, file);
        const message = messageIn(file, finding);
        const pointer = locate(document, `/${groupIndex}`).parts?.has('schema')
          ? `/${groupIndex}/schema`
          : `/${groupIndex}`;
        this.report.add(finding.region ? finding : { ...finding, message, ...at(pointer) });
        continue;
      }
      for (const [index, { description, data, valid }] of group.tests.entries()) {
        const result = this.judge(schema, data, file);
        this.report.countDocument(result.valid === valid);
        if (result.valid === valid) continue;
        const name = `"${[group.description, description].filter(Boolean).join(': ') || `case ${index + 1}`}"`;
        this.report.add({ ...wrongVerdict(name, result), ...at(`/${groupIndex}/tests/${index}/data`) });
      }
    }
  }

  private async schemaOf({ schema }: Group, file: string, fallback: string | undefined): Promise<LoadedSchema> {
    if (typeof schema === 'string') return this.open(schemaUri(schema, dirname(file)));
    if (schema !== undefined) return this.announce(await this.schemas.openValue(schema as Schema, file));
    if (fallback === undefined) throw new Error('The group has no "schema"; add one, or give --schema');
    return this.open(fallback);
  }

  private async open(location: string): Promise<LoadedSchema> {
    const schema = await this.schemas.openLocation(location);
    this.tested.add(schema.sources.nameOf(schema.uri));
    return this.announce(schema);
  }

  private announce(schema: LoadedSchema): LoadedSchema {
    if (this.announced.size < this.announced.add(schema).size) this.tellWeaknesses(schema, false);
    return schema;
  }

  private judge(schema: LoadedSchema, value: unknown, file: string): ValidationResult {
    const result = schema.validator.validate(value);
    if (!this.coverage.trace(schema, value)) {
      const message = 'This case is too large to be traced, so what it reaches is not counted';
      this.report.add({ severity: 'warning', code: 'untraced', message, file });
    }
    return result;
  }
}

function wrongVerdict(name: string, { valid, errors }: ValidationResult): Finding {
  if (valid) return { severity: 'error', code: 'unexpected-pass', message: `${name} must fail, but passes` };
  const reasons = errors
    .slice(0, MOST_REASONS)
    .map((error) => `${error.instanceLocation || 'the data'} ${error.message}`);
  return { severity: 'error', code: 'unexpected-failure', message: `${name} must pass, but ${reasons.join('; ')}` };
}
