import { type NormalizeOptions, parsePointer, readNumber, valueAt } from '@polyschema/core';
import { isObject, setMember } from '@polyschema/core/toolkit';
import type { SourceDocument } from '@polyschema/node';
import { defineCommand, outputOption, UsageError } from '../command';
import { judgeDocuments } from '../documents';
import { judgingOptions } from '../engine-options';
import { inputOptions, readOptionsFrom } from '../input-options';
import { placeholdersIn } from '../placeholders';
import { Report } from '../report/report';
import { textFormat } from '../report/text';
import { mapLeaves } from '../values/numerals';
import { type DocumentOutput, openOutput } from '../write/document-output';
import { inPlaceOption, isSameFile } from '../write/target';

/** Coercion goes through a double. This gives a long fraction that was a string all its digits back. */
function coercedExactly(after: unknown, before: unknown): unknown {
  if (after === before || before === undefined) return after;
  if (Array.isArray(after))
    return after.map((item, index) => coercedExactly(item, Array.isArray(before) ? before[index] : before));
  if (isObject(after)) {
    return Object.fromEntries(
      Object.entries(after).map(([key, part]) => [key, coercedExactly(part, valueAt(before, [key]))]),
    );
  }
  const source = Array.isArray(before) ? before[0] : before;
  return typeof after === 'number' && typeof source === 'string' && /^-?\d+\.\d+$/.test(source)
    ? readNumber(source.replace(/^(-?)0+(?=\d)/, '$1'))
    : after;
}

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
          output?.add(document, how.coerce ? coercedExactly(value, document.value) : value);
          return excuse?.(result, value) ?? result;
        },
      });
    await (isInPlace ? judgeAll() : writing(operands, target, judgeAll));
    return report.end();
  },
});
