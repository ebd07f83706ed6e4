import { defineCommand, EXIT, outputOption, UsageError } from '../command';
import { configSchema as schema } from '../project/config-schema';
import { writeValue } from '../write/target';

export const configSchema = defineCommand({
  summary: 'Print the schema of polyschema.config.json, for editors',
  usage: '[-o FILE]',
  options: outputOption,
  examples: ['polyschema config-schema -o schemas/polyschema.schema.json'],
  async run({ output }, [operand], io) {
    if (operand !== undefined) throw new UsageError(`Unexpected "${operand}"`);
    await writeValue(io, output, schema);
    return EXIT.ok;
  },
});
