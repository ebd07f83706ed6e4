import { type Schema, SchemaError } from '@polyschema/core';
import type { Draft4Keywords } from '@polyschema/draft4';
import type { Draft2019Keywords } from '@polyschema/draft2019';
import type { Draft2020Keywords } from '@polyschema/draft2020';
import { expectSchema, open, type ToolOptions } from './graph/open';
import { Walker } from './graph/walker';
import { type SchemaView, Views } from './view/schema-view';

export type { SchemaView } from './view/schema-view';

/** Drafts 6 and 7 have no keyword that 2019-09 lacks. */
type EachDraft = Draft4Keywords<Schema> | Draft2019Keywords<Schema> | Draft2020Keywords<Schema>;
type KnownNames<Draft> = Draft extends unknown
  ? keyof { [Name in keyof Draft as Name extends `x-${string}` ? never : Name]: true }
  : never;
type ValuesOf<Draft, Name> = Draft extends unknown ? (Name extends keyof Draft ? Draft[Name] : never) : never;

/** The keywords of drafts 4 to 2020-12, each with the values that any of them allows. */
export type StandardKeywords = { readonly [Name in KnownNames<EachDraft>]?: ValuesOf<EachDraft, Name> };

/** A schema to read. For typed custom keywords, write `view<StandardKeywords & { unit: string }>(schema)`. */
export function view<Keywords = StandardKeywords>(
  schemaOrUri: Schema | string,
  options: ToolOptions = {},
): SchemaView<Keywords> {
  const walker = new Walker(open(schemaOrUri, options));
  return new Views<Keywords>(walker).of(walker.root);
}

/** As `view`, from JSON text. `toText` then gives back what JavaScript's values lose, such as the digits of long numbers. */
export function viewText<Keywords = StandardKeywords>(text: string, options: ToolOptions = {}): SchemaView<Keywords> {
  const place = { document: options.baseUri ?? '', pointer: '' };
  let schema: Schema;
  try {
    schema = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (cause) {
    throw new SchemaError('invalid-schema', `The text is not JSON: ${(cause as Error).message}`, { place, cause });
  }
  // A string would be taken for a URI.
  expectSchema(schema, place);
  const walker = new Walker(open(schema, options));
  return new Views<Keywords>(walker, text).of(walker.root);
}
