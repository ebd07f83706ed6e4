// Version 1 of the protocol that Bowtie speaks with an implementation: one JSON value a line, each way.
import { release, type } from 'node:os';
import {
  type AnnotateResult,
  createEngine,
  type EngineOptions,
  type Schema,
  type SchemaGraph,
  toPointer,
  valueAt,
} from '@polyschema/core';
import { encodeFragment } from '@polyschema/core/toolkit';
import { version } from '../package.json';
import { sourceOf } from './run/annotation-source';
import { withDrafts, withoutHash } from './run/subjects';
import { expectShape, listOf, record, text } from './suite/shapes';
import { ConformanceError, messageOf } from './suite/suite';

interface BowtieCase {
  readonly schema: Schema;
  readonly registry?: Readonly<Record<string, Schema>> | null;
  readonly tests: readonly { readonly instance: unknown }[];
}

const OUTPUTS = ['flag', 'annotations'] as const;
type Output = (typeof OUTPUTS)[number];

type Request =
  | { readonly cmd: 'start' | 'stop' }
  | { readonly cmd: 'dialect'; readonly dialect: string }
  | { readonly cmd: 'run'; readonly seq: unknown; readonly case: BowtieCase; readonly output?: Output };

export interface BowtieOptions {
  /** Added to every engine. */
  readonly plugin?: EngineOptions;
  /** Replaces what `start` says of the implementation, such as its `name`, `homepage`, `issues` and `source`. */
  readonly implementation?: Readonly<Record<string, unknown>>;
}

/** The protocol demands three URIs. This one names the package wherever it is hosted. */
const PACKAGE_URL = 'pkg:npm/polyschema';

function parseRequest(line: string, number: number): Request {
  const name = `The Bowtie request on line ${number}`;
  const command = (cmd: string, members = {}) => record({ cmd: { const: cmd }, ...members });
  const oneOf = [
    command('start', { version: { const: 1 } }),
    command('dialect', { dialect: text }),
    command('run', { seq: true, case: record({ schema: true, tests: listOf(record({ instance: true })) }) }),
    command('stop'),
  ];
  let request: unknown;
  try {
    request = JSON.parse(line);
  } catch (cause) {
    throw new ConformanceError(`${name} is not JSON: ${messageOf(cause)}`, { cause });
  }
  return expectShape(name, { oneOf }, request);
}

function orErrored(work: () => object): object {
  try {
    return work();
  } catch (error) {
    return { errored: true, context: { message: messageOf(error), traceback: (error as Error | undefined)?.stack } };
  }
}

function annotated({ valid, annotations }: AnnotateResult, graph: SchemaGraph): object {
  const listed = annotations.all().map((annotation) => {
    const { keyword, instanceLocation, value } = annotation;
    const { document, pointer } = sourceOf(annotation, graph);
    const keywordLocation = `${document}#${encodeFragment(pointer + toPointer([keyword]))}`;
    return { keyword, instanceLocation, keywordLocation, annotation: value };
  });
  return { valid, annotations: listed };
}

function runCase({ schema, registry, tests }: BowtieCase, output: Output, options: EngineOptions): object {
  if (!OUTPUTS.includes(output)) return { skipped: true, message: `The output must be ${OUTPUTS.join(' or ')}` };
  // The registry holds documents of every draft, so only those that are referred to may be read.
  const retrieve = (uri: string) =>
    valueAt(registry, [uri]) ?? valueAt(registry, [`${uri}#`]) ?? options.retrieve?.(uri);
  const engine = createEngine({ ...options, retrieve });
  const validator = engine.compile(schema);
  const resultFor = (instance: unknown) =>
    output === 'flag'
      ? { valid: validator.is(instance) }
      : annotated(validator.annotate(instance), engine.inspect(schema));
  return { results: tests.map(({ instance }) => orErrored(() => resultFor(instance))) };
}

/** Yields the answer to each line of Bowtie's requests, without a line end, until `stop`. */
export async function* answerBowtie(
  lines: AsyncIterable<string> | Iterable<string>,
  { plugin, implementation }: BowtieOptions = {},
): AsyncGenerator<string> {
  const options = withDrafts(plugin);
  const dialects = [...new Set(options.dialects?.map(({ uri }) => uri))];
  const about = {
    name: 'polyschema',
    version,
    language: 'javascript',
    language_version: process.version,
    os: type(),
    os_version: release(),
    homepage: PACKAGE_URL,
    issues: PACKAGE_URL,
    source: PACKAGE_URL,
    dialects,
    ...implementation,
  };
  let defaultDialect = options.defaultDialect ?? 'draft7';
  let number = 0;
  for await (const line of lines) {
    number++;
    if (line.trim() === '') continue;
    const request = parseRequest(line, number);
    if (request.cmd === 'stop') return;
    if (request.cmd === 'dialect') {
      defaultDialect = request.dialect;
      yield JSON.stringify({ ok: dialects.map(withoutHash).includes(withoutHash(request.dialect)) });
    } else if (request.cmd === 'run') {
      yield JSON.stringify({
        seq: request.seq,
        ...orErrored(() => runCase(request.case, request.output ?? 'flag', { ...options, defaultDialect })),
      });
    } else {
      yield JSON.stringify({ version: 1, implementation: about });
    }
  }
}
