import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Dialect, type EngineOptions, mergeOptions, pluginOptions } from '@polyschema/core';
import { dialects as builtInDialects } from '@polyschema/dialects';
import { uriResolver } from '@polyschema/node';
import { type Options, type OptionValues, UsageError } from './command';
import { configOptions } from './find-config';
import { networkOptions } from './network-options';

export { builtInDialects };

export const pluginOption = {
  plugin: { value: 'MODULE', multiple: true, help: 'Add the keywords, formats or dialects of a module' },
} as const satisfies Options;

/** In ajv-cli, `-d` names the data. */
function dataInPlaceOfDialect(value: string): string | undefined {
  const isData = !value.includes('://') && /\*|\.(?:json[c5l]?|ndjson|ya?ml|toml|gz|md)$/i.test(value);
  if (!isData) return undefined;
  return `-d is --dialect, and "${value}" looks like data. Name data without a flag: polyschema validate --schema SCHEMA ${value}`;
}

/** For every command that reads a schema. */
export const schemaOptions = {
  dialect: {
    short: 'd',
    faultOf: dataInPlaceOfDialect,
    value: 'NAME',
    help: 'Dialect of a schema without $schema: 3, 4, 6, 7 (the default), 2019-09, 2020-12, v1, swagger-2.0, openapi-3.0 to 3.2, a URI, or auto',
  },
  ref: { short: 'r', value: 'GLOB', multiple: true, help: 'Add schemas that references may lead to' },
  map: { value: 'URL=DIR', multiple: true, help: 'Read the schemas under a URL prefix from a folder' },
  'ref-siblings': { help: 'Apply the keywords beside $ref in drafts 4 to 7, as Ajv does' },
  'loose-nullable': { help: "Let OpenAPI's nullable pass null beside $ref, enum and anyOf too" },
  ...pluginOption,
  ...networkOptions,
  ...configOptions,
} as const satisfies Options;

/** For the commands that judge data. */
export const assertionOptions = {
  formats: { negatable: true, help: 'Check "format", or do not; by default the dialect decides' },
  content: { help: 'Check contentEncoding, contentMediaType and contentSchema' },
  discriminator: { choices: ['hint', 'select'], help: "With select, OpenAPI's discriminator picks the schema to pass" },
  mode: { choices: ['read', 'write'], help: 'read rejects writeOnly values, write rejects readOnly values' },
} as const satisfies Options;

/** For the commands that write types. */
export const wideNumbersOption = {
  'exact-numbers': { help: 'Let a number also be a bigint or an ExactNumber' },
} as const satisfies Options;

export const judgingOptions = { ...assertionOptions, ...schemaOptions } as const satisfies Options;

export type EngineFlags = OptionValues<typeof judgingOptions> & {
  readonly 'exact-numbers'?: boolean;
  readonly 'yaml-tag'?: readonly string[];
};

/** What `draft-07`, `draft7` and `7` have in common, or `2020-12` and `draft2020`. */
function shortName(name: string): string {
  return name.toLowerCase().replace(/^draft[-/ ]?0?|^0|(?<=2019)-09$|(?<=2020)-12$|[-. ]/g, '');
}

/** A dialect by its name in any usual spelling, or by its URI. */
export function findDialect(name: string, dialects: readonly Dialect[] = builtInDialects): Dialect {
  const stem = (uri: string) => uri.replace(/^https?:|#$/g, '');
  const found = dialects.findLast(
    (dialect) => shortName(dialect.name) === shortName(name) || stem(dialect.uri) === stem(name),
  );
  if (found) return found;
  throw new UsageError(`Unknown dialect "${name}". Known dialects: ${dialects.map((known) => known.name).join(', ')}`);
}

/** A plug-in is a file, or else a package as the working directory sees it. */
export function isPluginFile(specifier: string): boolean {
  return /^\.{0,2}[\\/]/.test(specifier) || existsSync(specifier);
}

function locatePlugin(specifier: string): string {
  const name = isPluginFile(specifier) ? resolve(specifier) : specifier;
  try {
    return pathToFileURL(createRequire(resolve('index.js')).resolve(name)).href;
  } catch (error) {
    // A package that is for `import` alone is found from here, if it is installed beside Polyschema.
    if ((error as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED') return specifier;
    throw error;
  }
}

async function importPlugin(specifier: string): Promise<EngineOptions[]> {
  let sets: EngineOptions[];
  try {
    sets = pluginOptions(await import(locatePlugin(specifier)));
  } catch (cause) {
    const [reason] = (cause instanceof Error ? cause.message : String(cause)).split('\n');
    throw new Error(`Cannot load the plug-in ${specifier}: ${reason}`, { cause });
  }
  if (sets.length === 0) throw new Error(`The plug-in ${specifier} exports no engine options, dialect or keyword`);
  return sets;
}

/** The options that the flags stand for, with every built-in dialect and all that the plug-ins bring. */
export async function engineOptionsFrom(flags: EngineFlags): Promise<EngineOptions> {
  const plugins = await Promise.all((flags.plugin ?? []).map(importPlugin));
  const options = mergeOptions({ dialects: builtInDialects }, ...plugins.flat());
  return mergeOptions(options, {
    defaultDialect:
      flags.dialect === undefined || flags.dialect === 'auto'
        ? flags.dialect
        : findDialect(flags.dialect, options.dialects),
    assertFormats: flags.formats,
    assertContent: flags.content,
    refSiblings: flags['ref-siblings'],
    looseNullable: flags['loose-nullable'],
    discriminator: flags.discriminator,
    exactNumbers: flags['exact-numbers'] ?? true,
    uriResolver: options.uriResolver ?? uriResolver,
    // The command reports warnings itself, so the engine must not print any.
    onWarning: options.onWarning ?? false,
    mode: flags.mode,
    // The errors of tagged values are dropped afterwards, and must not use up the room of the others.
    limits: flags['yaml-tag'] && { maxErrors: 200_000, maxSteps: 5_000_000, ...options.limits },
  });
}
