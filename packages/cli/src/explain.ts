import { SchemaError, type SchemaGraph, type ValidationIssue, type ValidationResult } from '@polyschema/core';
import { splitFragment } from '@polyschema/core/toolkit';
import { type ReadWarning, type SourceDocument, type Span, spanOfError } from '@polyschema/node';
import { type Finding, placed, type SchemaSite } from './report/finding';
import type { Report } from './report/report';
import type { LoadedSchema } from './schemas';
import { Secrets } from './secrets';
import { follow } from './subschemas';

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

/** Gives the errors of one schema their places in the data and in the schema's files. */
export class Explainer {
  private readonly graph: SchemaGraph;
  private readonly sites = new Map<string, SchemaSite>();
  readonly secrets: Secrets;

  constructor(private readonly schema: LoadedSchema) {
    this.graph = schema.engine.inspect(schema.uri);
    this.secrets = new Secrets(this.graph);
  }

  tell(report: Report, file: string, document: SourceDocument, result: ValidationResult): void {
    let hidden: Span[] | undefined;
    const spans = () => {
      hidden ??= this.secrets.spansIn(document, result.errors);
      return hidden;
    };
    for (const warning of document.warnings) report.addWarning(file, () => warningOf(warning, file, document, spans()));
    const findingOf = (issue: ValidationIssue): Finding => ({
      severity: 'error',
      code: issue.code,
      message: issue.message,
      file,
      ...placed({ source: document.source, span: spanOfError(document, issue) }, spans()),
      issue,
      schema: this.siteOf(issue.absoluteKeywordLocation),
      causes: issue.causes?.map(findingOf),
    });
    for (const finding of result.errors.map(findingOf).sort(inTextOrder)) report.add(finding);
    if (result.truncated) report.add(truncation(file, result));
  }

  private siteOf(location: string): SchemaSite {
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

export function inTextOrder({ region: a }: Finding, { region: b }: Finding): number {
  return (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0);
}
