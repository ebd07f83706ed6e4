import type { ActiveDialect } from '../../kernel/schema/catalog';
import type { Document, Resource } from '../../kernel/schema/node';
import { duplicateUri, Registry } from '../../kernel/schema/registry';
import { scanDocument } from '../../kernel/schema/scanner';
import type { SchemaPlace } from '../../kernel/values/exceptions';
import { valueAt } from '../../kernel/values/pointer';

/** It lets a dialect claim a document that is more than a schema, such as the description of an API. */
export class RecognizingRegistry extends Registry {
  override find(uri: string, place?: SchemaPlace, from?: Document): Resource | undefined {
    const conflict = this.own(uri)?.document.conflicts?.get(uri);
    if (conflict) throw conflict;
    return super.find(uri, place, from);
  }

  protected override scan(schema: unknown, uri: string, from?: Document): Document {
    const recognized =
      this.recognize(schema, uri) ?? (valueAt(schema, ['$schema']) === undefined ? this.lentBy(from) : undefined);
    return recognized
      ? Object.assign(scanDocument(this, schema, uri, recognized), { isRecognized: true })
      : super.scan(schema, uri);
  }

  /** Among the many schemas of an API's description, a clash is an error only for a reference that meets it. */
  protected override expectAgreement(uri: string, earlier: Resource, later: Resource): void {
    const { document, root } = later;
    if (!document.isRecognized || earlier.document !== document) super.expectAgreement(uri, earlier, later);
    else if (!this.isSameSchema(earlier.root.schema, root.schema))
      document.conflicts = (document.conflicts ?? new Map()).set(uri, duplicateUri(uri, root.place()));
  }

  private recognize(document: unknown, uri: string): ActiveDialect | undefined {
    const { catalog } = this;
    const dialectOf = (named: string) =>
      this.dialectOf(named, document, { document: uri, pointer: '/$schema' }).dialect;
    for (const { recognize } of catalog.dialects) {
      const dialect = recognize?.(document, { dialectOf });
      if (dialect) return catalog.dialects.includes(dialect) ? catalog.activate(dialect) : catalog.extend(dialect);
    }
    return undefined;
  }

  /** The dialect for a document without `$schema` that a reference from this one calls for, if it is not the default. */
  private lentBy(from: Document | undefined): ActiveDialect | undefined {
    const isOpen = (this.catalog.settings.defaultDialect ?? 'auto') === 'auto';
    return isOpen && from?.isRecognized ? from.root.resource.active : undefined;
  }
}
