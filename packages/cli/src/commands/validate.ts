import { defineCommand, EXIT } from '../command';
import { inputOptions, judgeDocuments, judgingOptions } from '../documents';
import { openReport, reportOptions } from '../report/report';

export const validate = defineCommand({
  summary: 'Validate documents against a schema',
  usage: '[--schema SCHEMA] [FILE|FOLDER|GLOB|-]...',
  details: `Reads JSON, JSONC, JSON5, JSON Lines, YAML and TOML; with no file, from standard input.
Exit codes: 0 all is valid, 1 something is invalid, 2 something could not be checked.`,
  options: {
    ...inputOptions,
    ...reportOptions,
    'first-error': { help: 'Report only the first error of each document' },
    lint: { help: 'Report everything, but exit with 0 for invalid documents' },
    ...judgingOptions,
  },
  examples: [
    'polyschema validate --schema product.schema.json products/ "more/**/*.yaml"',
    "polyschema validate --schema 'api.yaml#/components/schemas/Pet' --mode write pet.json",
    'gunzip -c events.jsonl.gz | polyschema validate --schema event.json --format json',
  ],
  async run(options, operands, io) {
    const report = await openReport(io, options, 'document');
    const how = { firstError: options['first-error'] };
    await judgeDocuments(options, operands, io, report, {
      judge: (validator, { value }) => validator.validate(value, how),
    });
    const status = report.end();
    return options.lint && status === EXIT.invalid ? EXIT.ok : status;
  },
});
