import { join, relative } from 'node:path';
import { defineCommand, EXIT, outputOption, UsageError } from '../command';
import { schemaOptions } from '../engine-options';
import { excludeOption } from '../files/search';
import { Neighbours } from '../neighbours';
import { commonFolder, listSchemas } from '../schema-files';
import { type PreparedSchema, Schemas } from '../schemas';
import { counted } from '../terminal';
import { loadUnused, openDocument, parseTarget, targetOf, writeNotes } from '../tooling';
import { prepareOutput } from '../write/schema-output';
import { StandIns } from '../write/stand-ins';
import { inPlaceOption } from '../write/target';

export const migrate = defineCommand({
  summary: 'Rewrite schemas for a later draft',
  usage: 'SCHEMA|FOLDER|GLOB... --to DRAFT [-o FILE | --in-place | --out-dir DIR]',
  details: `What could not be carried over is listed on standard error. References among the given schemas follow what moves.
Other documents stay as they are; "bundle --to" migrates them too. If one schema fails, none is written.`,
  options: {
    to: { value: 'DRAFT', help: '4, 6, 7, 2019-09, 2020-12 or v1' },
    ...outputOption,
    ...inPlaceOption,
    'out-dir': { value: 'DIR', help: 'Write the files into this folder, laid out as they are now' },
    ...excludeOption,
    ...schemaOptions,
  },
  examples: [
    'polyschema migrate old.json --to 2020-12 -o new.json',
    'polyschema migrate schemas/ --dialect 4 --to 7 --in-place',
  ],
  async run(options, operands, io, config) {
    if (operands.length === 0) throw new UsageError('SCHEMA is missing');
    if (options.to === undefined) throw new UsageError('--to is missing');
    const to = parseTarget(options.to);
    const { 'out-dir': outDir, 'in-place': isInPlace, output } = options;
    if (outDir !== undefined && (isInPlace || output !== undefined))
      throw new UsageError('Give one of -o, --in-place and --out-dir');
    const locations = await listSchemas(operands, options.exclude, config);
    if (locations.length > 1 && !isInPlace && outDir === undefined) {
      throw new UsageError(`${counted(locations.length, 'schema')} need --in-place or --out-dir DIR`);
    }

    const standIns = new StandIns();
    const neighbours = new Neighbours(async () => locations);
    const schemas = await Schemas.from(options, operands, io, { onRead: standIns.onRead, neighbours });
    const all: PreparedSchema[] = [];
    for (const location of locations) all.push(await openDocument(schemas, location));
    if (all.length > 1) for (const prepared of all) await loadUnused(prepared);
    const { sources } = schemas;
    const files = new Set(all.map(({ uri }) => sources.nameOf(uri)));
    const folder = commonFolder([...files]);
    const { migrateAmong } = await import('../moved-targets');
    const writers = [];
    for (const prepared of all) {
      const { schema, notes } = await sources.placing(prepared.uri, () =>
        migrateAmong(prepared, to, (uri) => files.has(sources.nameOf(uri))),
      );
      writeNotes(io, sources, notes);
      const own = targetOf(outDir === undefined ? options : { 'in-place': true }, prepared);
      const target = outDir === undefined ? own : join(outDir, relative(folder, own as string));
      writers.push(await prepareOutput(io, target, standIns.restore(schema), prepared, { isRewrite: true }));
    }
    for (const write of writers) await write();
    return EXIT.ok;
  },
});
