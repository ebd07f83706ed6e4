import type { Annotation, Annotations } from '@polyschema/core';
import { printable } from '@polyschema/core/toolkit';
import { locate, type SourceDocument } from '@polyschema/node';
import { defineCommand, UsageError } from '../command';
import { judgeDocuments } from '../documents';
import { judgingOptions } from '../engine-options';
import { inputOptions } from '../input-options';
import type { Output } from '../io';
import { placeName } from '../report/finding';
import { streamedList } from '../report/json';
import { Report } from '../report/report';
import { textFormat } from '../report/text';
import { stringify } from '../values/print-json';

function byLocation(list: readonly Annotation[]): Map<string, Annotation[]> {
  const groups = new Map<string, Annotation[]>();
  for (const one of list) if (!groups.get(one.instanceLocation)?.push(one)) groups.set(one.instanceLocation, [one]);
  return groups;
}

function asText(groups: Map<string, Annotation[]>, document: SourceDocument, file: string, output: Output): string {
  const blocks = [...groups].map(([pointer, list]) => {
    const outline = locate(document, pointer);
    const { start } = outline.name ?? outline;
    const place = output.paint('dim', printable(placeName(file, document.source.positionAt(start))));
    const lines = list.map(
      ({ keyword, value }) => `  ${output.paint('cyan', printable(keyword))}: ${printable(stringify(value))}\n`,
    );
    const heading = `${place}: ${output.paint('bold', printable(pointer || 'the document'))}\n`;
    return { start, text: heading + [...new Set(lines)].join('') };
  });
  return blocks
    .sort((a, b) => a.start - b.start)
    .map(({ text }) => text)
    .join('');
}

function merged(groups: Map<string, Annotation[]>, annotations: Annotations): object {
  const entries = [...groups].map(([pointer, list]) => {
    const all = annotations.at(pointer);
    return [pointer, Object.fromEntries(list.map(({ keyword }) => [keyword, all[keyword]]))];
  });
  return Object.fromEntries(entries);
}

export const annotate = defineCommand({
  summary: 'Print the titles, defaults and other annotations that apply at each place in a document',
  usage: '[--schema SCHEMA] [FILE|FOLDER|GLOB|-]...',
  details: 'An invalid document has no annotations, unless you give --partial. Its errors go to standard error.',
  options: {
    ...inputOptions,
    format: { short: 'f', choices: ['text', 'json'], help: 'json gives the merged annotations by location' },
    keyword: { short: 'k', value: 'NAME', multiple: true, help: 'Print only this keyword' },
    at: { value: 'POINTER', help: 'Print only what applies at this JSON Pointer and below it' },
    partial: { help: 'For an invalid document, keep the annotations of the parts that pass' },
    'default-as-example': { help: 'Count a default as one more example' },
    ...judgingOptions,
  },
  examples: [
    'polyschema annotate --schema product.schema.json product.json',
    'polyschema annotate -k deprecated config.yaml',
  ],
  async run(options, operands, io, config) {
    const { at = '', keyword: keywords } = options;
    if (!/^(?:\/|$)/.test(at)) throw new UsageError(`--at takes a JSON Pointer, such as /${at}`);
    const isWanted = ({ keyword, instanceLocation }: Annotation) =>
      (keywords?.includes(keyword) ?? true) && `${instanceLocation}/`.startsWith(`${at}/`);
    const how = { partial: options.partial, defaultAsExample: options['default-as-example'] };
    const list = options.format === 'json' ? streamedList(io.stdout, '{"version":1,"documents":') : undefined;
    const report = new Report(textFormat(io, {}));
    await judgeDocuments({ flags: options, operands, io, config }, report, {
      isPrinter: true,
      judge({ validator }, document, file, excuse) {
        const annotated = validator.annotate(document.value, how);
        const result = excuse?.(annotated, document.value) ?? annotated;
        const { annotations } =
          result.valid === annotated.valid ? annotated : validator.annotate(document.value, { ...how, partial: true });
        const groups = byLocation(annotations.all().filter(isWanted));
        const { line } = document.source.positionAt(document.outline.start);
        if (list) list.add({ file, line, valid: result.valid, annotations: merged(groups, annotations) });
        else io.stdout.write(asText(groups, document, file, io.stdout));
        return result;
      },
    });
    if (list) io.stdout.write(`${list.close()}}\n`);
    return report.end();
  },
});
