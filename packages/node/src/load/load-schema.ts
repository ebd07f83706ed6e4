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
import { decoded, findFile } from './files';
import { isWebUrl } from './hosts';
import { uriResolver } from './international';
import { createLoader, type LoaderOptions, onlyDocument } from './loader';
import { withoutSecrets } from './url-secrets';

/** A schema, its JSON or YAML text, or its path or URL, which may end in a `#fragment`. */
export type SchemaSource = Schema | string | URL;

export type LoadOptions = EngineOptions & LoaderOptions;

/** The engine would warn of these as options that it does not know. */
const LOADER_ONLY: Record<Exclude<keyof LoaderOptions, keyof EngineOptions>, true> = {
  allowHosts: true,
  cache: true,
  concurrency: true,
  files: true,
  headers: true,
  map: true,
  maxBytes: true,
  maxRedirects: true,
  offline: true,
  onRead: true,
  proxyEnv: true,
  retries: true,
  timeout: true,
};

/** The URI for a path or URL, with its fragment. A `#` or `%` in the name of a file that exists means itself. */
export function schemaUri(location: string, folder = '.'): string {
  // One letter before the colon is a drive.
  if (/^[a-z][a-z\d+.-]+:/i.test(location) && !existsSync(resolve(folder, location))) return location;
  const hashes = [...location.matchAll(/#/g)].map(({ index }) => index);
  const ends = [location.length, ...hashes.reverse()];
  const end = ends.find((index) => existsSync(resolve(folder, location.slice(0, index)))) ?? (ends.at(-1) as number);
  const typed = resolve(folder, location.slice(0, end));
  const unescaped = resolve(folder, decoded(location.slice(0, end)));
  const isEscaped = unescaped !== typed && !existsSync(typed) && findFile(unescaped) !== undefined;
  return pathToFileURL(isEscaped ? unescaped : typed).href + location.slice(end);
}

function isText(source: string): boolean {
  return /^\s*(?:\{|true\s*$|false\s*$)|\n|: /.test(source) && !existsSync(source);
}

async function parseSchema(text: string, { exactNumbers }: LoadOptions): Promise<Schema> {
  const { value } = onlyDocument(await parseDocuments(text, undefined, { exactNumbers }));
  // The engine would take a string for a URI.
  if (typeof value === 'string') throw new SchemaError('invalid-schema', 'A schema must be an object or a boolean');
  return value as Schema;
}

/** The engine quotes URLs as they were given, and errors end up in logs. */
function hideSecretsIn(error: SchemaError): SchemaError {
  if (withoutSecrets(error.message) === error.message) return error;
  const { code, reason, place, cause, errors } = error;
  const shownPlace = place && { ...place, document: withoutSecrets(place.document) };
  return new SchemaError(code, withoutSecrets(reason), { place: shownPlace, cause, errors });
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
  else schema = await parseSchema(source, options);
  const ownHost = typeof schema === 'string' && isWebUrl(schema) && URL.canParse(schema) ? [new URL(schema).host] : [];
  const allowHosts = [...(options.allowHosts ?? []), ...ownHost];
  const engine = createEngine({
    ...Object.fromEntries(Object.entries(options).filter(([name]) => !Object.hasOwn(LOADER_ONLY, name))),
    uriResolver: options.uriResolver ?? uriResolver,
    checkSchemas: options.checkSchemas ?? true,
    // A schema that comes from no file refers to files from the working directory.
    baseUri: options.baseUri ?? (options.files === false ? undefined : pathToFileURL(resolve() + sep).href),
    loader: loaderFor({ ...options, allowHosts }),
  });
  return engine.load<Data>(schema).catch((error) => {
    throw error instanceof SchemaError ? hideSecretsIn(error) : error;
  });
}

/** Loads, checks and validates in one call. For more than one document, keep what `loadSchema` gives. */
export async function loadAndValidate(
  source: SchemaSource,
  data: unknown,
  options: LoadOptions,
): Promise<ValidationResult> {
  return (await loadSchema(source, options)).validate(data);
}
