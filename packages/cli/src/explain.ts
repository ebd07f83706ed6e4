import { SchemaError, type SchemaGraph, type ValidationIssue, type ValidationResult } from '@polyschema/core';
import { splitFragment } from '@polyschema/core/toolkit';
import { locate, type ReadWarning, type SourceDocument, type Span, spanOfError } from '@polyschema/node';
import { EXCERPT_REACH, type Finding, placed, type SchemaSite } from './report/finding';
import type { Report } from './report/report';
import type { LoadedSchema } from './schemas';
import { Secrets } from './secrets';
import { follow } from './subschemas';

export interface Verdict {
  readonly schema: LoadedSchema;
  readonly result: ValidationResult;
}

/** In a JSON text longer than this, secrets are looked for only around each place that is shown. */
const LARGE_TEXT = 100_000;

export function warningOf(
  { code, message, span }: ReadWarning,
  file: string,
  { source }: SourceDocument,
  hidden?: readonly Span[],
): Finding {
  return { severity: 'warning', code, message, file, ...placed({ source, span }, hidden) };
}

export function truncation(file: string, { errors }: ValidationResult): Finding {
  const message = `There are more errors than the ${errors.length} that are shown`;
  return { severity: 'warning', code: 'truncated', message, file };
}

export function inTextOrder({ region: a }: Finding, { region: b }: Finding): number {
  return (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0);
}

/** Many programs still read YAML 1.1, so the file may be right for the one that it is meant for. */
function yamlHint(
  document: SourceDocument,
  { instanceLocation }: ValidationIssue,
  span: Span,
  hidden: readonly Span[],
): string {
  const { inYaml11, start } = locate(document, instanceLocation);
  if (!inYaml11 || start !== span.start || hidden.some((secret) => secret.start === start)) return '';
  return ` (YAML 1.1 reads this as ${inYaml11}; if that is meant, give --yaml-version 1.1)`;
}

/** What is known of one schema for explaining its errors. */
class SchemaFacts {
  private readonly graph: SchemaGraph;
  private readonly sites = new Map<string, SchemaSite>();
  readonly secrets: Secrets;

  constructor(private readonly schema: LoadedSchema) {
    this.graph = schema.engine.inspect(schema.uri);
    this.secrets = new Secrets(schema.validator);
  }

  siteOf(location: string): SchemaSite {
    let site = this.sites.get(location);
    if (site) return site;
    const [base, pointer] = splitFragment(location);
    const resource = follow(this.graph, base);
    site =
      resource instanceof SchemaError
        ? { file: base, pointer }
        : this.schema.sources.siteOf({ document: resource.document.uri, pointer: resource.pointer + pointer });
    this.sites.set(location, site);
    return site;
  }
}

/** Gives errors their places in the data and in the schemas' files. */
export class Explainers {
  private readonly facts = new Map<LoadedSchema, SchemaFacts>();

  hasSecrets(schema: LoadedSchema): boolean {
    return this.factsOf(schema).secrets.exist;
  }

  tell(report: Report, file: string, document: SourceDocument, verdicts: readonly Verdict[]): void {
    const hiddenNear = this.secretsOf(document, verdicts);
    for (const warning of document.warnings) {
      report.addWarning(file, () => warningOf(warning, file, document, hiddenNear(warning.span)));
    }
    const findingOf = (issue: ValidationIssue, schema: LoadedSchema): Finding => {
      const span = spanOfError(document, issue);
      const hidden = hiddenNear(span);
      return {
        severity: 'error',
        code: issue.code,
        message: issue.message + yamlHint(document, issue, span, hidden),
        file,
        ...placed({ source: document.source, span }, hidden),
        issue,
        schema: this.factsOf(schema).siteOf(issue.absoluteKeywordLocation),
        causes: issue.causes?.map((cause) => findingOf(cause, schema)),
      };
    };
    const findings = verdicts.flatMap(({ schema, result }) => result.errors.map((issue) => findingOf(issue, schema)));
    for (const finding of findings.sort(inTextOrder)) report.add(finding);
    for (const { result } of verdicts) if (result.truncated) report.add(truncation(file, result));
  }

  /** What any schema of a document calls a secret is hidden in the findings of all. */
  private secretsOf(document: SourceDocument, verdicts: readonly Verdict[]): (span: Span) => Span[] {
    const find = (within?: Span) =>
      verdicts.flatMap(({ schema, result }) => this.factsOf(schema).secrets.spansIn(document, result.errors, within));
    let all: Span[] | undefined;
    return ({ start }) => {
      if (document.source.text.length > LARGE_TEXT && document.outline.partsWithin) {
        return find({ start: start - EXCERPT_REACH, end: start + EXCERPT_REACH });
      }
      all ??= find();
      return all;
    };
  }

  private factsOf(schema: LoadedSchema): SchemaFacts {
    const facts = this.facts.get(schema) ?? new SchemaFacts(schema);
    this.facts.set(schema, facts);
    return facts;
  }
}
