import { defineCommand, EXIT, oneOperand } from '../command';
import { schemaOptions } from '../engine-options';
import { outputOption } from '../io';
import { openDocument, writeSchema } from '../tooling';

export const prune = defineCommand({
  summary: 'Drop the definitions that a schema does not use',
  usage: 'SCHEMA [-o FILE]',
  details: 'The result is JSON.',
  options: {
    keep: { value: 'NAME', multiple: true, help: 'Keep this definition, and what it needs' },
    ...outputOption,
    ...schemaOptions,
  },
  examples: ['polyschema prune api.json -o small.json', 'polyschema prune library.json --keep address'],
  async run(options, operands, io) {
    const { engine, uri, sources } = await openDocument(oneOperand(operands, 'SCHEMA'), options);
    const tools = await import('@polyschema/tools/edit');
    const schema = await sources.placing(uri, () => tools.prune(uri, { engine, keep: options.keep }));
    writeSchema(io, options.output, schema);
    return EXIT.ok;
  },
});
