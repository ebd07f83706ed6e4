import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { createEngine, valueAt } from '@polyschema/core';
import { isObject, preview } from '@polyschema/core/toolkit';
import { draft7 } from '@polyschema/draft7';
import { locate, readDocuments, type SourceDocument, type Span, spanOfError } from '@polyschema/node';
import type { Option, Options } from '../command';
import type { Config, SchemaRule } from '../config';
import { inTextOrder } from '../explain';
import { Failure, type Finding, failureOf, placed } from '../report/finding';
import { CONFIG_VERSION, configSchema, configurableOptions } from './config-schema';

type Texts = string | string[];

interface Written extends Record<string, unknown> {
  schemas?: Record<string, Texts | { files: Texts; where?: SchemaRule['where'] }>;
  files?: Texts;
}

const isUri = (location: string) => /^[a-z][a-z\d+.-]+:/i.test(location);

function faultsOf(documents: readonly SourceDocument[], file: string): Finding[] {
  const [document, second] = documents;
  const fault = (message: string, at: SourceDocument | undefined, span: Span | undefined): Finding => ({
    severity: 'failure',
    code: 'invalid-config',
    message,
    file,
    // A line may hold a header's token, under whatever mistyped name.
    ...(at && span && placed({ source: at.source, span }, /header/i.test(at.source.text) ? 'all' : [])),
  });
  if (!document || second) return [fault('A configuration is one document', second, second?.outline)];
  const version = valueAt(document.value, ['version']);
  if (Number(version) > CONFIG_VERSION) {
    const message = `The configuration has version ${preview(version)}, and this Polyschema reads version ${CONFIG_VERSION}`;
    return [fault(message, document, locate(document, '/version'))];
  }
  // A schema that is listed twice would lose its first files.
  const misread = document.warnings;
  if (misread.length > 0) {
    return misread.map(({ message, span }) => fault(message.replace('; its last value counts', ''), document, span));
  }
  const { errors } = createEngine({ dialects: [draft7] })
    .compile(configSchema)
    .validate(document.value);
  return errors
    .map((issue) => ({ ...fault(issue.message, document, spanOfError(document, issue)), issue }))
    .sort(inTextOrder);
}

/** A configured value as the command line would give it, with its paths from the working directory. */
function asFlag(name: string, { multiple }: Option, value: unknown, fromHere: (path: string) => string): unknown {
  if (typeof value === 'boolean') return value;
  const texts = isObject(value) ? Object.entries(value).map((pair) => pair.join('=')) : [value].flat().map(String);
  const placedTexts = texts.map((text) => {
    if (name === 'map') return text.replace(/(?<==).+/s, fromHere);
    if (name === 'exclude') return /\/./.test(text) ? `./${fromHere(text)}`.replace(/^\.\/(?=\/|\w:)/, '') : text;
    if (name === 'plugin')
      return text.startsWith('.') || existsSync(fromHere(text)) ? `./${relative('', fromHere(text))}` : text;
    return ['ref', 'catalog', 'cache-dir'].includes(name) ? fromHere(text) : text;
  });
  return multiple ? placedTexts : placedTexts[0];
}

/** Reads a configuration file, with the flags that a command of these options takes from it. */
export async function readConfig(file: string, options: Options): Promise<Config> {
  const documents = await readDocuments(file, { syntax: /\.json$/i.test(file) ? 'jsonc' : undefined }).catch(
    (error) => {
      throw new Failure(failureOf(error, file, /header/i.test(error.place?.source.text ?? '') ? 'all' : undefined));
    },
  );
  const [fault, ...more] = faultsOf(documents, file);
  if (fault) throw new Failure(fault, more);
  const written = documents[0]?.value as Written;
  const folder = relative('', dirname(file)) || '.';
  const fromHere = (path: string) => (isUri(path) || isAbsolute(path) ? path : join(folder, path));
  // Another command's flag of the same name, such as the --format of diagram, means something else.
  const taken = Object.entries(configurableOptions).filter(
    ([name, option]) => options[name] === option && name in written,
  );
  const flags = taken.map(([name, option]) => [name, asFlag(name, option, written[name], fromHere)]);
  const rules = Object.entries(written.schemas ?? {}).map(([schema, given]): SchemaRule => {
    const { files, where } =
      typeof given === 'string' || Array.isArray(given) ? { files: given, where: undefined } : given;
    return { schema, files: [files].flat(), where };
  });
  const files = [written.files ?? []].flat().map(fromHere);
  return { file, folder, rules, files, flags: Object.fromEntries(flags) };
}
