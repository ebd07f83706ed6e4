import type { Dialect, Schema } from '@polyschema/core';
import { schemaUri } from '@polyschema/node';
import type { Note } from '@polyschema/tools';
import { type Options, UsageError } from './command';
import { builtInDialects, type EngineFlags, findDialect } from './engine-options';
import { expectJsonTarget, type Io, writeResult } from './io';
import { describeFinding } from './report/text';
import { type PreparedSchema, Schemas } from './schemas';
import { type Sources, withFileNames } from './sources';

export const depthOption = {
  depth: { value: 'N', help: 'Show this many levels, counting the schema itself' },
} as const satisfies Options;

export function parseDepth(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new UsageError(`--depth takes a whole number of at least 1, not "${text}"`);
}

/** The draft that `--to` names. */
export function parseTarget(name: string): Dialect {
  const drafts = builtInDialects.filter((dialect) => dialect.name.startsWith('draft'));
  return findDialect(name, drafts);
}

/** Loads what a schema refers to as far as that can be had, and says whether all could. */
export function tryLoading({ engine }: PreparedSchema, uri: string): Promise<boolean> {
  return engine.load(uri).then(
    () => true,
    () => false,
  );
}

/** For the commands that change one document, and so can do without the others. */
export async function openDocument(location: string, flags: EngineFlags): Promise<PreparedSchema> {
  const prepared = await (await Schemas.from(flags, [location])).prepare(schemaUri(location));
  await tryLoading(prepared, prepared.uri);
  return prepared;
}

export function writeSchema(io: Io, file: string | undefined, schema: Schema): void {
  expectJsonTarget(file);
  writeResult(io, file, `${JSON.stringify(schema, null, 2)}\n`);
}

export function writeNotes(io: Io, sources: Sources, notes: readonly Note[]): void {
  for (const { code, message, place } of notes) {
    const { file, region } = sources.at(place, 'name');
    const finding = { severity: 'warning', code, message: withFileNames(message), file, region } as const;
    io.stderr.write(describeFinding(finding, io.stderr));
  }
}
