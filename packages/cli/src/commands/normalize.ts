import { type NormalizeOptions, parsePointer, valueAt } from '@polyschema/core';
import { setMember } from '@polyschema/core/toolkit';
import type { SourceDocument } from '@polyschema/node';
import { defineCommand, outputOption, UsageError } from '../command';
import { judgeDocuments } from '../documents';
import { judgingOptions } from '../engine-options';
import { inputOptions, readOptionsFrom } from '../input-options';
import { placeholdersIn } from '../placeholders';
import { Report } from '../report/report';
import { textFormat } from '../report/text';
import type { LoadedSchema } from '../schemas';
import { type DocumentOutput, openOutput } from '../write/document-output';
import { exactlyNormalized, SchemaNumbers } from '../write/exact-results';
import { mapLeaves } from '../write/numerals';
import { inPlaceOption, isSameFile } from '../write/target';

/** What a tag holds is its own business: no step may change it. */
function withTaggedValues(value: unknown, document: SourceDocument): unknown {
  if (!document.hasPlaceholders) return value;
  const root = { value: mapLeaves(value, (leaf) => leaf) };
  for (const path of placeholdersIn(document).map(parsePointer)) {
    const way = ['value', ...path];
    const holder = valueAt(root, way.slice(0, -1));
    if (valueAt(root, way) !== undefined)
      setMember(holder as object, way.at(-1) as string, valueAt(document.value, path));
  }
  return root.value;
}

export const normalize = defineCommand({
  summary: 'Print documents with defaults filled in, and on request coerced and trimmed',
  usage: '[--schema SCHEMA] [FILE|FOLDER|GLOB|-]... [-o FILE | --in-place]',
  details: `One document is printed as indented JSON, and several as JSON Lines; a file gets the syntax of its name.
A document that is still invalid is printed too; its errors go to standard error, and the exit code is 1.`,
  options: {
    ...inputOptions,
    ...outputOption,
    ...inPlaceOption,
    format: {
      short: 'f',
      choices: ['json', 'jsonl', 'yaml', 'toml'],
      help: 'json prints one value: an array, for several documents',
    },
    defaults: { negatable: true, help: 'Fill in defaults; this is on unless you turn it off' },
    coerce: { help: 'Turn scalars into the type that the schema asks for' },
    'coerce-arrays': { help: 'Coerce, and also put a single value into an array' },
    'remove-additional': { help: 'Remove the members that a closed object does not allow' },
    'remove-unlisted': { help: 'Remove every member that no schema lists' },
    strip: { help: 'Remove the members that --mode would reject' },
    ...judgingOptions,
  },
  examples: ['polyschema normalize --schema config.schema.json --coerce config.yaml -o config.json'],
  async run(options, operands, io, config) {
    if (options.strip && !options.mode) throw new UsageError('--strip needs --mode read or --mode write');
    const how: NormalizeOptions = {
      defaults: options.defaults ?? true,
      coerce: options['coerce-arrays'] ? 'array' : options.coerce,
      removeAdditional: options['remove-unlisted'] ? 'all' : options['remove-additional'],
      strip: options.strip,
    };
    const { format, 'in-place': isInPlace } = options;
    const target = options.output === '-' ? undefined : options.output;
    if (isInPlace && options.output !== undefined) throw new UsageError('Give --in-place or -o, not both');
    if (isInPlace && (operands.length === 0 || operands.includes('-'))) throw new UsageError('--in-place needs files');
    const reading = readOptionsFrom(options);
    const report = new Report(textFormat(io, {}));
    const defaults = new Map<LoadedSchema, SchemaNumbers>();
    let output: DocumentOutput | undefined;

    /** Runs some work with an output, which is kept only if the work had no failure. */
    async function writing(
      inputs: readonly string[],
      file: string | undefined,
      work: () => Promise<void>,
    ): Promise<void> {
      const { failures } = report.total;
      let isWhole = false;
      output = await openOutput(io, inputs, { target: file, format, reading });
      try {
        await work();
        isWhole = report.total.failures === failures;
      } finally {
        await output.end(isWhole);
      }
      if (file && !isWhole) throw new Error(`${file} was not written, since documents would be missing from it`);
    }

    const judgeAll = () =>
      judgeDocuments({ flags: options, operands, io, config }, report, {
        isPrinter: true,
        onSchema: (schema) => defaults.set(schema, new SchemaNumbers(schema.sources, ['default'])),
        aroundFile(path, read) {
          if (isInPlace) return writing([path], path, read);
          const isMixed =
            target !== undefined && (operands.length > 1 || path !== operands[0]) && isSameFile(path, target);
          if (isMixed && !/\.(?:jsonl?|ndjson)$/i.test(path))
            throw new Error('It is the output too, and would lose its comments and layout');
          return read();
        },
        judge(schema, document, _, excuse) {
          const result = schema.validator.normalize(document.value, how);
          const value = withTaggedValues(result.value, document);
          output?.add(
            document,
            exactlyNormalized(value, document, defaults.get(schema) as SchemaNumbers, Boolean(how.coerce)),
          );
          return excuse?.(result, value) ?? result;
        },
      });
    await (isInPlace ? judgeAll() : writing(operands, target, judgeAll));
    return report.end();
  },
});
