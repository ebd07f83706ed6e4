import { type Dialect, SchemaError } from '@polyschema/core';
import { encodeFragment } from '@polyschema/core/toolkit';
import { drafts } from '@polyschema/dialects';
import { schemaUri } from '@polyschema/node';
import type { Note } from '@polyschema/tools';
import { type Options, UsageError, wholeNumber } from './command';
import { builtInDialects, type EngineFlags, findDialect } from './engine-options';
import type { Io } from './io';
import { withoutUrlSecrets } from './report/finding';
import { describeFinding } from './report/text';
import { type LoadedSchema, openSchema, type PreparedSchema, type Schemas } from './schemas';
import { type Sources, withFileNames } from './sources';
import { allSubschemas, follow } from './subschemas';
import { StandIns } from './write/stand-ins';

export const depthOption = {
  depth: { value: 'N', help: 'Show this many levels, counting the schema itself' },
} as const satisfies Options;

export const parseDepth = (text: string | undefined) => wholeNumber('--depth', text, 1);

/** The draft that `--to` names. */
export function parseTarget(name: string): Dialect {
  return findDialect(
    name,
    builtInDialects.filter((dialect) => dialect.name in drafts),
  );
}

/** Loads what a schema refers to as far as that can be had, and says whether all could. */
export function tryLoading({ engine }: PreparedSchema, uri: string): Promise<boolean> {
  return engine.load(uri).then(
    () => true,
    () => false,
  );
}

/** Loading fetches only what validation reaches. This adds what the unused definitions of the document refer to. */
export async function loadUnused(prepared: PreparedSchema): Promise<void> {
  const graph = prepared.engine.inspect(prepared.uri);
  for (const node of allSubschemas(graph)) {
    const isMissing = node.references.some(({ text }) => follow(graph, text, node) instanceof SchemaError);
    if (isMissing) await tryLoading(prepared, `${node.document.uri}#${encodeFragment(node.pointer)}`);
  }
}

/** A schema for a tool, whose result `standIns` gives its exact numbers back. */
export async function openForTool(
  location: string,
  flags: EngineFlags,
  io: Io,
): Promise<LoadedSchema & { standIns: StandIns }> {
  const standIns = new StandIns();
  return { ...(await openSchema(location, flags, io, standIns)), standIns };
}

/** For the commands that change one document, and so can do without the others. */
export async function openDocument(schemas: Schemas, location: string): Promise<PreparedSchema> {
  const prepared = await schemas.prepare(schemaUri(location));
  await tryLoading(prepared, prepared.uri);
  return prepared;
}

/** The file that a command writes for a schema: the schema's own with `--in-place`, or else that of `-o`. */
export function targetOf(
  flags: { 'in-place'?: boolean; output?: string },
  { uri, sources }: PreparedSchema,
): string | undefined {
  if (!flags['in-place']) return flags.output;
  if (flags.output !== undefined) throw new UsageError('Give --in-place or -o, not both');
  if (!uri.startsWith('file:')) throw new UsageError('--in-place needs a file, not a URL');
  return sources.nameOf(uri);
}

export function writeNotes(io: Io, sources: Sources, notes: readonly Note[]): void {
  for (const { code, message, place } of notes) {
    const { file, region } = sources.at(place, 'name');
    const finding = { severity: 'warning', code, message: withFileNames(message), file, region } as const;
    io.stderr.write(describeFinding(withoutUrlSecrets(finding), io.stderr));
  }
}
