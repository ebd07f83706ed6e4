import { dirname } from 'node:path';
import { valueAt } from '@polyschema/core';
import { locate, type ReadError, type SourceDocument, schemaUri } from '@polyschema/node';
import type { CatalogEntry } from './project/catalog';
import type { Project } from './project/project';
import type { Rule } from './project/rules';
import { type Finding, failureOf, messageIn, placed } from './report/finding';
import type { SkipReason } from './report/format';
import type { Report } from './report/report';
import type { LoadedSchema, Schemas } from './schemas';

/** The schemas of a document, or why it is skipped. `'failed'` says that a failure has been reported. */
export type Choice = readonly LoadedSchema[] | SkipReason | 'failed';

export interface Picking {
  readonly schemas: Schemas;
  readonly project: Project | undefined;
  readonly report: Report;
  readonly skipsUnknown: boolean;
  /** Gets each schema whenever it is picked for a file. */
  onOpen(schema: LoadedSchema, isFromCatalog: boolean): void;
}

const NO_RULES: readonly Rule[] = [];
// With the flag `m`, and for `.`, U+2028 and U+2029 would end a line too.
const OPTS_OUT = /(?<![^\r\n])[ \t]*#(?:[^\r\n]*\$schema[ \t]*[:=]|:schema[ \t])[ \t]*none\s*(?![^\r\n])/;
const NAMES_SCHEMA = /\$schema["']?[ \t]*[:=]|(?<![^\r\n])#:schema[ \t]/;

function ownSchema(document: SourceDocument): string | undefined {
  const member = valueAt(document.value, ['$schema']);
  return document.schemaComment?.reference ?? (typeof member === 'string' ? member : undefined);
}

/** A failure to open a document's own schema is shown where the document names it, unless it has a better place. */
function atOwnSchema(finding: Finding, document: SourceDocument, file: string): Finding {
  if (finding.region) return finding;
  const span = document.schemaComment?.span ?? locate(document, '/$schema');
  const message = messageIn(file, finding);
  // With no schema, nothing says which values on that line are secrets.
  return { ...finding, message, file, ...placed({ source: document.source, span }, 'all') };
}

/** Finds the schemas for the documents of one file: by the project's rules, by what a document names, or in a catalog. */
export class Picker {
  private readonly rules: readonly Rule[];
  private readonly entries: readonly CatalogEntry[];
  /** By all that a choice depends on. */
  private readonly choices = new Map<string | undefined, Choice>();

  constructor(
    private readonly picking: Picking,
    private readonly path: string,
    private readonly file: string,
  ) {
    const { project } = picking;
    this.rules = project?.rules.filter((rule) => rule.isForFile(path)) ?? NO_RULES;
    this.entries = project?.catalogs?.entriesFor(path) ?? [];
  }

  /** It gives a promise only for the first document of a kind. */
  choose(document: SourceDocument): Choice | Promise<Choice> {
    const own = ownSchema(document);
    if (own === 'none') return 'opted-out';
    const locations = this.rules.length === 0 ? undefined : this.rules.map((rule) => rule.schemaFor(document.value));
    const key = locations ? JSON.stringify([own, locations]) : own;
    return (
      this.choices.get(key) ??
      this.chooseAnew(document, own, locations ?? []).then((choice) => {
        this.choices.set(key, choice);
        return choice;
      })
    );
  }

  /** Why text that cannot be read does not matter, if it does not. */
  skipReasonFor({ place }: ReadError): SkipReason | undefined {
    if (!place) return undefined;
    if (OPTS_OUT.test(place.source.text)) return 'opted-out';
    const hasSchema = this.rules.length + this.entries.length > 0 || NAMES_SCHEMA.test(place.source.text);
    const hadSchema = [...this.choices.values()].some((choice) => choice !== 'no-schema');
    return this.picking.skipsUnknown && !hasSchema && !hadSchema ? 'no-schema' : undefined;
  }

  private async chooseAnew(
    document: SourceDocument,
    own: string | undefined,
    locations: (string | undefined)[],
  ): Promise<Choice> {
    const { schemas, skipsUnknown } = this.picking;
    const [found, absent] = [new Set<LoadedSchema>(), [] as string[]];
    for (const [index, location] of locations.entries()) {
      if (location === undefined) continue;
      const { folder, isTemplate } = this.rules[index] as Rule;
      const uri = schemaUri(location, folder);
      try {
        found.add(await this.open(uri));
      } catch (error) {
        if (!isTemplate || !(await schemas.isAbsent(uri))) return this.failToOpen(error);
        absent.push(location);
      }
    }
    if (found.size > 0) return [...found];
    if (own) return this.openOwn(own, document);
    if (this.entries.length > 0) return this.openListed();
    return skipsUnknown ? 'no-schema' : this.fail(this.noSchema(document, absent));
  }

  private noSchema({ source, outline: { start } }: SourceDocument, absent: readonly string[]): Finding {
    const finding = { severity: 'failure', code: 'no-schema', file: this.file } as const;
    if (!this.picking.project) {
      return { ...finding, message: 'The document names no schema: give --schema, or add "$schema" to it' };
    }
    let why =
      this.rules.length > 0 ? 'No schema is for a document with these members' : 'No schema is for a file of this name';
    if (absent.length > 0) why = `There is no schema ${absent.join(' or ')} for this document`;
    const place = this.rules.length > 0 ? placed({ source, span: { start, end: start } }, 'all') : {};
    return { ...finding, message: `${why}; add one, or give --skip-unknown`, ...place };
  }

  /** A file that was copied from elsewhere often names a schema that is not to be had here. */
  private async openOwn(reference: string, document: SourceDocument): Promise<Choice> {
    try {
      return [await this.open(schemaUri(reference, dirname(this.path)))];
    } catch (error) {
      const finding = atOwnSchema(failureOf(error, this.file), document, this.file);
      const [entry, other] = this.entries;
      if (!entry || other || finding.file !== this.file) return this.fail(finding);
      const message = `${finding.message}. The catalog's schema "${entry.name}" is used in its place`;
      this.picking.report.add({ ...finding, severity: 'warning', code: 'schema-replaced', message });
      return this.openListed();
    }
  }

  private async openListed(): Promise<Choice> {
    const { entries, file } = this;
    const [entry, other] = entries as [CatalogEntry, CatalogEntry?];
    if (!other)
      return this.open(entry.uri, true).then(
        (schema) => [schema],
        (error) => this.failToOpen(error),
      );
    const names = entries.map(({ name, uri }) => `"${name}" (${uri})`).join(', ');
    const message = `The catalog has ${entries.length} schemas for this name: ${names}; choose one in the file or the configuration`;
    return this.fail({ severity: 'failure', code: 'ambiguous-schema', message, file });
  }

  private async open(uri: string, isFromCatalog = false): Promise<LoadedSchema> {
    const schema = await this.picking.schemas.open(uri);
    this.picking.onOpen(schema, isFromCatalog);
    return schema;
  }

  private failToOpen(error: unknown): Choice {
    const finding = failureOf(error, this.file);
    if (finding.region)
      return this.fail({ ...finding, message: `${finding.message} (so ${this.file} is not checked)` });
    return this.fail({ ...finding, file: this.file, message: `Cannot load ${finding.file}: ${finding.message}` });
  }

  private fail(finding: Finding): Choice {
    this.picking.report.add(finding);
    return 'failed';
  }
}
