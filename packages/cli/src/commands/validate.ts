import { readFileSync } from 'node:fs';
import { defineCommand, EXIT, UsageError } from '../command';
import { assertionOptions, schemaOptions } from '../engine-options';
import { openSchema } from '../schemas';
import { printable } from '../terminal';

export const validate = defineCommand({
  summary: 'Validate documents against a schema',
  usage: '--schema SCHEMA FILE...',
  options: {
    schema: { short: 's', value: 'SCHEMA', help: 'Path of the schema' },
    ...assertionOptions,
    ...schemaOptions,
  },
  examples: ['polyschema validate --schema product.schema.json product.json'],
  async run(options, files, io) {
    if (options.schema === undefined) throw new UsageError('--schema is missing');
    const { validator } = await openSchema(options.schema, options);
    const lines = files.flatMap((file) =>
      validator
        .validate(JSON.parse(readFileSync(file, 'utf8')))
        .errors.map((error) => `${file}: ${error.instanceLocation} ${error.message}`),
    );
    for (const line of lines) io.stdout.write(`${printable(line)}\n`);
    return lines.length > 0 ? EXIT.invalid : EXIT.ok;
  },
});
