import { defineCommand, EXIT } from '../command';
import { judgeDocuments } from '../documents';
import { judgingOptions } from '../engine-options';
import { inputOptions, verdictOptions } from '../input-options';
import { openReport, reportOptions } from '../report/report';
import { weaknessReporter } from '../schema-warnings';

export const validate = defineCommand({
  summary: 'Validate documents against a schema',
  usage: '[--schema SCHEMA] [FILE|FOLDER|GLOB|-]...',
  details: `Reads JSON, JSONC, JSON5, JSON Lines, YAML, TOML and the front matter of Markdown, also from gzip.
Without --schema, a document's schema is found in polyschema.config.json, in its own $schema, or in a catalog.
With no file it checks the project that such a configuration or --catalog describes, or else reads standard input.
Exit codes: 0 all is valid, 1 something is invalid, 2 something could not be checked.`,
  options: {
    ...inputOptions,
    ...reportOptions,
    ...verdictOptions,
    ...judgingOptions,
  },
  examples: [
    'polyschema validate --schema product.schema.json products/ "more/**/*.yaml"',
    "polyschema validate --schema 'api.yaml#/components/schemas/Pet' --mode write pet.json",
    'kubectl get pods -o json | polyschema validate --schema pods.json --format json',
    'polyschema validate --strict --format github',
  ],
  async run(flags, operands, io, config) {
    const report = await openReport(io, flags, 'document');
    const how = { firstError: flags['first-error'] };
    await judgeDocuments({ flags, operands, io, config }, report, {
      onSchema: weaknessReporter(report),
      judge(schema, document, _, excuse) {
        const { value } = document;
        const { validator } = schema;
        if (!excuse) return validator.validate(value, how);
        const result = excuse(validator.validate(value), value);
        return how.firstError ? { valid: result.valid, errors: result.errors.slice(0, 1) } : result;
      },
    });
    report.warnIfEmpty('document', operands.length === 1 ? operands[0] : config?.file);
    const status = report.end();
    return flags.lint && status === EXIT.invalid ? EXIT.ok : status;
  },
});
