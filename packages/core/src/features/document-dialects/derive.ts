// The dialects that users' own meta-schemas describe.

import { ActiveDialect, type Catalog } from '../../kernel/schema/catalog';
import { type Dialect, defineDialect, type Vocabulary } from '../../kernel/schema/dialect';
import type { Keyword } from '../../kernel/schema/keyword';
import type { SchemaNode } from '../../kernel/schema/node';
import { SchemaError, type SchemaPlace } from '../../kernel/values/exceptions';
import { isObject, type JsonObject } from '../../kernel/values/json';
import { valueAt } from '../../kernel/values/pointer';

function listingOf({ keywords }: Vocabulary | Dialect): Keyword | undefined {
  return [...keywords.values()].find((keyword) => keyword.listsVocabularies);
}

function listedVocabularies(metaSchema: unknown, dialect: Dialect): JsonObject | undefined {
  const listing = listingOf(dialect);
  const listed = listing && valueAt(metaSchema, [listing.name]);
  return isObject(listed) ? listed : undefined;
}

/** The dialect that the meta-schema at a URI describes. */
export function deriveDialect(
  catalog: Catalog,
  uri: string,
  { schema, dialect: base }: SchemaNode,
  place: SchemaPlace,
): ActiveDialect {
  const { dialects, settings } = catalog;
  const derived = { ...base, uri, name: uri, metaSchemaUri: uri };
  const listed = listedVocabularies(schema, base);
  if (!listed) return new ActiveDialect(derived, catalog);
  const known = [...dialects.flatMap((dialect) => dialect.vocabularies), ...(settings.vocabularies ?? [])];
  for (const [name, required] of Object.entries(listed)) {
    if (!required || known.some((vocabulary) => vocabulary.uri === name)) continue;
    const reason = `The meta-schema ${uri} requires the unknown vocabulary ${name}; pass it in "vocabularies"`;
    throw new SchemaError('unknown-vocabulary', reason, { place });
  }
  // The vocabulary that has the listing keyword holds the references too, so nothing works without it.
  const vocabularies = known.filter(
    (vocabulary) => Object.hasOwn(listed, vocabulary.uri) || vocabulary === base.vocabularies.find(listingOf),
  );
  const stricter = vocabularies.flatMap((vocabulary) => (listed[vocabulary.uri] ? vocabulary.whenRequired : []));
  const { keywords } = defineDialect({ uri, vocabularies, keywords: [...stricter, ...(settings.keywords ?? [])] });
  return new ActiveDialect({ ...derived, keywords }, catalog);
}

/** For a meta-schema that is its own `$schema`: the dialect whose vocabularies it lists. */
export function baseOf(catalog: Catalog, metaSchema: unknown): ActiveDialect | undefined {
  const base = catalog.dialects.find((dialect) =>
    dialect.vocabularies.some(({ uri }) => valueAt(listedVocabularies(metaSchema, dialect), [uri]) !== undefined),
  );
  return base && catalog.activate(base);
}
