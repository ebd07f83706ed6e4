import { isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SchemaError, type SchemaPlace } from '@polyschema/core';
import { splitFragment } from '@polyschema/core/toolkit';
import { locate, ReadError, type SourceDocument, spanOfError } from '@polyschema/node';
import { isWebUrl } from './locations';
import { Failure, type Finding, failureOf, placed, type SchemaSite } from './report/finding';

/** A file as the user would type it, and any other URI as it is. The engine and Node spell URIs differently. */
function displayName(uri: string): string {
  try {
    if (!uri.startsWith('file:')) return new URL(uri).href;
    const path = fileURLToPath(uri);
    const fromHere = relative('', path);
    return fromHere.startsWith('..') || isAbsolute(fromHere) ? path : fromHere || '.';
  } catch {
    return uri;
  }
}

/** The texts of the schemas that were read, for turning a place in a schema into a file, a line and a column. */
export class Sources {
  private readonly documents = new Map<string, { file: string; document: SourceDocument }>();
  /** The files and URLs that were read, or that could not be. */
  readonly triedFiles = new Set<string>();
  private readonly unreadable = new WeakMap<ReadError, string>();

  readonly record = (reading: SourceDocument | ReadError, uri: string, origin: string): void => {
    this.triedFiles.add(displayName(origin));
    if (reading instanceof ReadError) this.unreadable.set(reading, displayName(origin));
    else this.documents.set(displayName(uri), { file: displayName(origin), document: reading });
  };

  /** Makes what was read from one URI known under another too. */
  alias(uri: string, original: string): void {
    const known = uri === original ? undefined : this.get(original);
    if (known) this.documents.set(displayName(uri), known);
  }

  all(): Set<SourceDocument> {
    return new Set([...this.documents.values()].map(({ document }) => document));
  }

  /** The files and URLs that were read. */
  files(): string[] {
    return [...this.documents.values()].map(({ file }) => file);
  }

  get(uri: string): { file: string; document: SourceDocument } | undefined {
    return this.documents.get(displayName(uri));
  }

  /** The file that a schema was read from, or else its URI. */
  nameOf(uri: string): string {
    const [address] = splitFragment(uri);
    return this.get(address)?.file ?? displayName(address);
  }

  siteOf({ document: uri, pointer }: SchemaPlace): SchemaSite {
    const known = this.get(uri);
    if (!known) return { file: uri, pointer };
    const outline = locate(known.document, pointer);
    return { file: known.file, ...known.document.source.positionAt((outline.name ?? outline).start), pointer };
  }

  /** The parts of a finding for a place in a schema. It marks the value there, or the keyword or name before it. */
  at(
    { document: uri, pointer }: SchemaPlace,
    mark: 'value' | 'name' = 'value',
  ): Pick<Finding, 'file' | 'region' | 'excerpt'> {
    const known = this.get(uri);
    if (!known) return { file: `${uri}#${pointer}` };
    const { file, document } = known;
    const name = mark === 'name' ? locate(document, pointer).name : undefined;
    const span = name ?? spanOfError(document, { code: '', instanceLocation: pointer });
    return { file, ...placed({ source: document.source, span }) };
  }

  /** Does some work on the schema at a URI, and gives what that throws a file and a line. */
  async placing<Result>(uri: string, work: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      throw new Failure(this.failureOf(error, displayName(uri)));
    }
  }

  /** What went wrong in loading or compiling, at the best place that is known. */
  failureOf(error: unknown, file?: string): Finding {
    const cause = error instanceof SchemaError ? error.cause : error;
    if (cause instanceof ReadError && (cause.place || cause === error)) {
      const broken = this.unreadable.get(cause) ?? file;
      // For an answer from the network, the reference that led there matters more than the line.
      if (cause === error || !isWebUrl(broken ?? '')) return failureOf(cause, broken);
    }
    if (!(error instanceof SchemaError)) return failureOf(error, file);
    const place = error.place ? this.at(error.place) : { file };
    return { severity: 'failure', code: error.code, message: withFileNames(error.reason), ...place };
  }
}

export function withFileNames(message: string): string {
  return message.replace(/file:\/\/[^\s#"]*[^\s#":,]/g, displayName);
}
