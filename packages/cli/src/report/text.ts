import { printable } from '@polyschema/core/toolkit';
import type { Io, Output } from '../io';
import { counted, widthOf } from '../terminal';
import { type Excerpt, type Finding, placeName, sentenceOf } from './finding';
import type { FileTally, Format, ReportFlags, Tally } from './report';

interface TextOptions extends ReportFlags {
  /** Without one the command has a product of its own: all findings go to standard error, with no summary. */
  noun?: string;
}

const MOST_CAUSES = 20;

function causeLines(causes: readonly Finding[], indent: string): string[] {
  const lines = causes.flatMap((cause) => [
    `${indent}- ${printable(sentenceOf(cause))}${cause.schema ? ` (#${printable(cause.schema.pointer)})` : ''}`,
    ...causeLines(cause.causes ?? [], `${indent}  `),
  ]);
  return lines.length > MOST_CAUSES ? [...lines.slice(0, MOST_CAUSES), `${indent}- …`] : lines;
}

/** A finding with its source line, in the shape that editors and terminals turn into links. */
export function describeFinding(finding: Finding, output: Pick<Output, 'paint'>, withCauses = false): string {
  const { severity, file, region, excerpt, schema, causes = [] } = finding;
  const [label, colour] = severity === 'warning' ? (['warning', 'yellow'] as const) : (['error', 'red'] as const);
  const place = file === undefined ? '' : `${output.paint('bold', printable(placeName(file, region)))}: `;
  const lines = [`${place}${output.paint(colour, label)}: ${printable(sentenceOf(finding))}`];
  const number = String(region?.line ?? '').padStart(4);
  const margin = ' '.repeat(number.length);
  if (excerpt) {
    const [before, marked, after] = excerpt.map((part) => printable(part.replaceAll('\t', '  '))) as unknown as Excerpt;
    const marker = ' '.repeat(widthOf(before)) + output.paint(colour, '^'.repeat(widthOf(marked) || 1));
    lines.push(`${output.paint('dim', `${number} |`)} ${before}${marked}${after}`.trimEnd());
    lines.push(`${output.paint('dim', `${margin} |`)} ${marker}`);
  }
  if (schema) {
    const site = `${placeName(schema.file, schema)}${schema.line === undefined ? '' : ' '}#${schema.pointer}`;
    lines.push(output.paint('dim', `${margin} = schema: ${printable(site)}`));
  }
  if (withCauses && causes.length > 0) lines.push(`${margin} = causes:`, ...causeLines(causes, `${margin}   `));
  return `${lines.join('\n')}\n`;
}

function summaryOf(total: Tally, files: readonly FileTally[], noun: string): string {
  const { documents, invalid, errors, warnings, failures } = total;
  const isSingle = documents === 1 && files.length === 1;
  const subject = isSingle ? printable(files[0]?.file ?? '') : counted(documents, noun);
  const notes = [errors > 0 && counted(errors, 'error'), warnings > 0 && counted(warnings, 'warning')].filter(Boolean);
  const verdict =
    invalid === 0 || invalid === documents
      ? `${subject} ${documents === 1 ? 'is' : 'are'} ${invalid === 0 ? 'valid' : 'invalid'}`
      : `${counted(invalid)} of ${subject} ${invalid === 1 ? 'is' : 'are'} invalid`;
  const unchecked = failures > 0 ? `; ${counted(failures)} more could not be checked` : '';
  return `${verdict}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}${unchecked}`;
}

export function textFormat(io: Io, { quiet, verbose, noun }: TextOptions): Format {
  return {
    finding(finding) {
      if (quiet && finding.severity !== 'failure') return;
      // Warnings about data are asides. Those of `check` are what it is run for.
      const isResult =
        finding.severity === 'error' ? noun !== undefined : finding.severity === 'warning' && noun === 'schema';
      const output = isResult ? io.stdout : io.stderr;
      output.write(describeFinding(finding, output, verbose) + (finding.excerpt ? '\n' : ''));
    },
    endFile({ file, documents, errors, failures }) {
      if (!verbose || quiet || documents === 0 || errors + failures > 0) return;
      io.stdout.write(`${printable(file)}: ${io.stdout.paint('green', 'valid')}\n`);
    },
    end(total, files) {
      if (quiet || noun === undefined || (total.documents === 0 && total.failures > 0)) return;
      const colour = total.errors + total.failures > 0 ? 'red' : 'green';
      io.stdout.write(`${io.stdout.paint(colour, summaryOf(total, files, noun))}\n`);
    },
  };
}
