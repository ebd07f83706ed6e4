import type { Dialect, DialectDefinition } from '@polyschema/core';
import { absentFormats, defineDialect } from '@polyschema/core/lean';

/** A draft that leaves its formats, meta-schemas and all else that is no keyword to features. */
export function defineLeanDraft(definition: DialectDefinition & { name: string }): Dialect {
  const formats = {
    ...absentFormats('commonFormats', 'date-time date time duration email hostname ipv4 ipv6 uri uri-reference uuid'),
    ...absentFormats(
      'allFormats',
      'idn-email idn-hostname iri iri-reference uri-template json-pointer relative-json-pointer regex',
    ),
    ...definition.formats,
  };
  return {
    ...defineDialect({ ...definition, leanOf: definition.name, formats }),
    metaSchemaUri: definition.uri.replace('#', ''),
  };
}
