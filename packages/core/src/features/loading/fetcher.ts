import type { Registry } from '../../kernel/schema/registry';
import {
  describeCause,
  LimitError,
  type MissingDocument,
  SchemaError,
  type SchemaPlace,
  withinStack,
} from '../../kernel/values/exceptions';
import { documentUri } from '../../kernel/values/uri';

/** Fetches documents into a registry, each once, however many calls ask for it at the same time. */
export class Fetcher {
  private readonly underWay = new Map<string, Promise<void>>();

  constructor(readonly registry: Registry) {}

  /** Fetches all that a schema lacks, in parallel, until it lacks nothing that the loader knows. */
  async complete(findProblems: () => SchemaError[]): Promise<void> {
    const { maxDocuments } = this.registry.catalog.settings.limits;
    const asked = new Set<string>();
    for (;;) {
      const wanted = problemsFrom(findProblems).flatMap(({ missing, place }) =>
        missing && asked.size < asked.add(missing.uri).size ? [{ missing, place }] : [],
      );
      if (wanted.length === 0) return;
      if (asked.size > maxDocuments)
        throw new LimitError('maxDocuments', `The schema needs more than ${maxDocuments} documents`);
      const outcomes = await Promise.allSettled(wanted.map(({ missing, place }) => this.fetchOnce(missing, place)));
      for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
    }
  }

  private fetchOnce(missing: MissingDocument, from: SchemaPlace | undefined): Promise<void> {
    const { uri } = missing;
    const fetching = this.underWay.get(uri) ?? this.fetch(missing, from).finally(() => this.underWay.delete(uri));
    this.underWay.set(uri, fetching);
    return fetching;
  }

  private async fetch({ uri, reference }: MissingDocument, from: SchemaPlace | undefined): Promise<void> {
    let base = uri;
    const foundAt = (actual: string) => {
      base = documentUri(actual);
    };
    let schema: unknown;
    try {
      schema = await this.registry.catalog.settings.loader?.(uri, { reference, from, foundAt });
    } catch (cause) {
      if (cause instanceof LimitError) throw cause;
      const why = from ? ` for the reference "${reference}"` : '';
      throw new SchemaError('load-failed', `Cannot load ${uri}${why}: ${describeCause(cause)}`, { place: from, cause });
    }
    const { registry } = this;
    if (schema !== undefined)
      withinStack(() =>
        registry.add(schema, base, base === uri ? [] : [uri], from && registry.own(from.document)?.document),
      );
  }
}

function problemsFrom(findProblems: () => SchemaError[]): SchemaError[] {
  try {
    return withinStack(findProblems);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    return [error];
  }
}
