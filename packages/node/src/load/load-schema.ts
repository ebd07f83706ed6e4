import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createEngine,
  type EngineOptions,
  type Loader,
  type Schema,
  SchemaError,
  type ValidationResult,
  type Validator,
} from '@polyschema/core';
import { parseDocuments } from '../read/input';
import { isWebUrl } from './hosts';
import { createLoader, type LoaderOptions, onlyDocument } from './loader';

/** A schema, its JSON or YAML text, or its path or URL, which may end in a `#fragment`. */
export type SchemaSource = Schema | string | URL;

export type LoadOptions = EngineOptions & LoaderOptions;

/** The URI for a path or URL, with its fragment. A `#` in the name of a file that exists is no fragment. */
export function schemaUri(location: string, folder = '.'): string {
  // One letter before the colon is a drive.
  if (/^[a-z][a-z\d+.-]+:/i.test(location) && !existsSync(resolve(folder, location))) return location;
  const hashes = [...location.matchAll(/#/g)].map(({ index }) => index);
  const ends = [location.length, ...hashes.reverse()];
  const end = ends.find((index) => existsSync(resolve(folder, location.slice(0, index)))) ?? (ends.at(-1) as number);
  return pathToFileURL(resolve(folder, location.slice(0, end))).href + location.slice(end);
}

function isText(source: string): boolean {
  return /^\s*(?:\{|true\s*$|false\s*$)|\n|: /.test(source) && !existsSync(source);
}

async function parseSchema(text: string): Promise<Schema> {
  const { value } = onlyDocument(await parseDocuments(text));
  // The engine would take a string for a URI.
  if (typeof value === 'string') throw new SchemaError('invalid-schema', 'A schema must be an object or a boolean');
  return value as Schema;
}

/** The user's own loader is asked first. */
function loaderFor(options: LoadOptions): Loader {
  const standard = createLoader(options);
  return async (uri, context) => (await options.loader?.(uri, context)) ?? standard(uri, context);
}

/** Loads a schema and all that it refers to, checks each against its meta-schema, and compiles. */
export async function loadSchema<Data = unknown>(source: SchemaSource, options: LoadOptions): Promise<Validator<Data>> {
  let schema: Schema | string;
  if (source instanceof URL) schema = source.href;
  else if (typeof source !== 'string') schema = source;
  else if (!isText(source)) schema = schemaUri(source);
  else schema = await parseSchema(source);
  const ownHost = typeof schema === 'string' && isWebUrl(schema) && URL.canParse(schema) ? [new URL(schema).host] : [];
  const allowHosts = [...(options.allowHosts ?? []), ...ownHost];
  return createEngine({
    ...options,
    checkSchemas: options.checkSchemas ?? true,
    // A schema that comes from no file refers to files from the working directory.
    baseUri: options.baseUri ?? (options.files === false ? undefined : pathToFileURL(resolve() + sep).href),
    loader: loaderFor({ ...options, allowHosts }),
  }).load(schema);
}

/** Loads, checks and validates in one call. For more than one document, keep what `loadSchema` gives. */
export async function loadAndValidate(
  source: SchemaSource,
  data: unknown,
  options: LoadOptions,
): Promise<ValidationResult> {
  return (await loadSchema(source, options)).validate(data);
}
