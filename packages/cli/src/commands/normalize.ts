import type { NormalizeOptions } from '@polyschema/core';
import { syntaxOf } from '@polyschema/node';
import { defineCommand, EXIT, UsageError } from '../command';
import { inputOptions, judgeDocuments, judgingOptions } from '../documents';
import { DraftFile } from '../draft-file';
import { expectJsonTarget, outputOption } from '../io';
import { Report } from '../report/report';
import { textFormat } from '../report/text';
import { printableJson } from '../terminal';

/** `JSON.stringify` would write null for the infinities and NaN of YAML, TOML and JSON5. */
function expectJson(value: unknown): void {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`JSON has no way to write ${value}`);
  if (typeof value === 'object' && value !== null) for (const part of Object.values(value)) expectJson(part);
}

/** Holds the first value back, since how it is laid out depends on whether another follows. */
function createPrinter(write: (text: string) => void, format: 'json' | 'jsonl' | undefined) {
  let count = 0;
  let first: unknown;
  const item = (value: unknown, before: string) =>
    write(format === 'json' ? `${before}\n${printableJson(value)}` : `${printableJson(value)}\n`);
  return {
    add(value: unknown): void {
      if (++count === 1 && format !== 'jsonl') first = value;
      else {
        if (count === 2 && format !== 'jsonl') item(first, '[');
        item(value, ',');
      }
    },
    end(): void {
      if (count === 1 && format !== 'jsonl') write(`${printableJson(first, 2)}\n`);
      else if (format === 'json') write(count === 0 ? '[]\n' : '\n]\n');
    },
  };
}

export const normalize = defineCommand({
  summary: 'Print documents with defaults filled in, and on request coerced and trimmed',
  usage: '[--schema SCHEMA] [FILE|FOLDER|GLOB|-]... [-o FILE]',
  details: `One document is printed as indented JSON, and several as JSON Lines. A document that is still invalid
is printed too; its errors go to standard error, and the exit code is 1.`,
  options: {
    ...inputOptions,
    ...outputOption,
    format: { short: 'f', choices: ['json', 'jsonl'], help: 'json prints one value: an array, for several documents' },
    defaults: { negatable: true, help: 'Fill in defaults; this is on unless you turn it off' },
    coerce: { help: 'Turn scalars into the type that the schema asks for' },
    'coerce-arrays': { help: 'Coerce, and also put a single value into an array' },
    'remove-additional': { help: 'Remove the members that a closed object does not allow' },
    'remove-unlisted': { help: 'Remove every member that no schema lists' },
    strip: { help: 'Remove the members that --mode would reject' },
    ...judgingOptions,
  },
  examples: ['polyschema normalize --schema config.schema.json --coerce config.yaml -o config.json'],
  async run(options, operands, io) {
    if (options.strip && !options.mode) throw new UsageError('--strip needs --mode read or --mode write');
    const how: NormalizeOptions = {
      defaults: options.defaults ?? true,
      coerce: options['coerce-arrays'] ? 'array' : options.coerce,
      removeAdditional: options['remove-unlisted'] ? 'all' : options['remove-additional'],
      strip: options.strip,
    };
    const { output = '-' } = options;
    expectJsonTarget(output);
    const target = syntaxOf(output);
    const isLines = (target ?? options.syntax ?? syntaxOf(operands[0] ?? '')) === 'jsonl';
    const format = options.format ?? (isLines ? 'jsonl' : target && 'json');
    const file = output === '-' ? undefined : new DraftFile(output);
    const printer = createPrinter((text) => (file ?? io.stdout).write(text), format);
    const report = new Report(textFormat(io, {}));
    let isWhole = false;
    try {
      await judgeDocuments(options, operands, io, report, {
        isPrinter: true,
        judge(validator, { value }) {
          const result = validator.normalize(value, how);
          expectJson(result.value);
          printer.add(result.value);
          return result;
        },
      });
      printer.end();
      isWhole = report.status !== EXIT.failed;
    } finally {
      file?.close(isWhole);
    }
    if (file && !isWhole) throw new Error(`${output} was not written, since documents would be missing from it`);
    return report.end();
  },
});
