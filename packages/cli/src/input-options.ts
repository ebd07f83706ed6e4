import type { ReadOptions } from '@polyschema/node';
import { type Options, type OptionValues, UsageError } from './command';
import { excludeOption } from './files/search';

/** For every command that reads documents. */
export const readingOptions = {
  syntax: {
    value: 'NAME',
    choices: ['json', 'jsonc', 'json5', 'jsonl', 'yaml', 'toml', 'markdown'],
    help: 'Read the documents as json, jsonc, json5, jsonl, yaml, toml or markdown, whatever their names',
  },
  'yaml-version': { choices: ['1.1', '1.2'], help: 'For YAML documents without a %YAML line; the default is 1.2' },
  'yaml-tag': {
    value: 'TAG',
    multiple: true,
    help: 'A tag such as !Ref whose values always pass; or !* for all, or the set cloudformation or gitlab',
  },
  ...excludeOption,
} as const satisfies Options;

/** For the commands that find a schema for each document. */
export const inputOptions = {
  schema: {
    short: 's',
    value: 'SCHEMA',
    help: 'Path or URL of the schema, with an optional #fragment; {{kind}} in it stands for that member of each document',
  },
  catalog: {
    value: 'FILE|URL',
    multiple: true,
    help: "Pick schemas by file name from a catalog in SchemaStore's format",
  },
  gitignore: { negatable: true, help: 'Leave out what git ignores; the default with a catalog or configured schemas' },
  ...readingOptions,
} as const satisfies Options;

export const verdictOptions = {
  'skip-unknown': { help: 'Skip and count the files and documents that have no schema' },
  'first-error': { help: 'Report only the first error of each document' },
  'exact-numbers': {
    negatable: true,
    help: 'Judge long numbers by all their digits; this is on unless you turn it off',
  },
  lint: { help: 'Report everything, but exit with 0 for invalid documents' },
} as const satisfies Options;

const TAG_SETS: ReadonlyMap<string, string> = new Map([
  [
    'cloudformation',
    '!And !Base64 !Cidr !Condition !Equals !FindInMap !GetAZs !GetAtt !If !ImportValue !Join !Not !Or !Ref !Select !Split !Sub !Transform',
  ],
  ['gitlab', '!reference'],
]);

function tagsOf(given: string): string[] {
  const set = TAG_SETS.get(given);
  if (set) return set.split(' ');
  if (given.startsWith('!!')) return [`tag:yaml.org,2002:${given.slice(2)}`];
  // Editors' settings put the kind of node after the tag.
  if (/^(?:!|tag:)/.test(given)) return [given.replace(/ (?:scalar|sequence|mapping)$/, '')];
  throw new UsageError(`--yaml-tag takes a tag such as !${given}, or one of ${[...TAG_SETS.keys()].join(', ')}`);
}

export function readOptionsFrom(flags: OptionValues<typeof readingOptions & typeof verdictOptions>): ReadOptions {
  return {
    exactNumbers: flags['exact-numbers'] ?? true,
    syntax: flags.syntax,
    yamlVersion: flags['yaml-version'],
    yamlTags: flags['yaml-tag']?.flatMap(tagsOf),
  };
}
