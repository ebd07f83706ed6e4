import { defineCommand, EXIT, oneOperand, UsageError } from '../command';
import { schemaOptions } from '../engine-options';
import { outputOption } from '../io';
import { openDocument, parseTarget, writeNotes, writeSchema } from '../tooling';

export const migrate = defineCommand({
  summary: 'Rewrite a schema for a later draft',
  usage: 'SCHEMA --to DRAFT [-o FILE]',
  details:
    'The result is JSON. What could not be carried over is listed on standard error.\n' +
    'Other documents stay as they are; "bundle --to" migrates them too.',
  options: {
    to: { value: 'DRAFT', help: '6, 7, 2019-09 or 2020-12' },
    ...outputOption,
    ...schemaOptions,
  },
  examples: ['polyschema migrate old.json --to 2020-12 -o new.json', 'polyschema migrate old.json --dialect 4 --to 7'],
  async run(options, operands, io) {
    const location = oneOperand(operands, 'SCHEMA');
    if (options.to === undefined) throw new UsageError('--to is missing');
    const to = parseTarget(options.to);
    const { engine, uri, sources } = await openDocument(location, options);
    const tools = await import('@polyschema/tools/migrate');
    const { schema, notes } = await sources.placing(uri, () => tools.migrate(uri, { engine, to }));
    writeNotes(io, sources, notes);
    writeSchema(io, options.output, schema);
    return EXIT.ok;
  },
});
