import { defineCommand, EXIT, oneOperand } from '../command';
import { schemaOptions } from '../engine-options';
import { outputOption } from '../io';
import { openDocument, placingErrors, writeSchema } from '../tooling';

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
    const opened = await openDocument(oneOperand(operands, 'SCHEMA'), options);
    const tools = await import('@polyschema/tools/edit');
    const { engine, uri } = opened;
    writeSchema(
      io,
      options.output,
      await placingErrors(opened, () => tools.prune(uri, { engine, keep: options.keep })),
    );
    return EXIT.ok;
  },
});
