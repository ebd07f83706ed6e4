import { printable } from '@polyschema/core/toolkit';
import type { Io, Output } from '../io';
import { counted, widthOf } from '../terminal';
import { type Excerpt, type Finding, placeName, sentenceOf } from './finding';
import { type Format, type FormatOptions, type Outcome, passes, type Skipped } from './format';

interface TextOptions extends FormatOptions {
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

function verdictOf({ total: { documents, invalid, failures }, files }: Outcome, noun: string): string {
  if (documents === 0) return `No ${noun}s were checked`;
  if (noun === 'case') return `${counted(documents - invalid)} of ${counted(documents, noun)} passed`;
  const file = files.length === 1 ? printable(files[0]?.file ?? '') : undefined;
  if (file && failures > 0 && invalid === 0)
    return `${file} was checked only in part: ${counted(documents, noun)} passed`;
  const subject = file && documents === 1 ? file : counted(documents, noun);
  return invalid === 0 || invalid === documents
    ? `${subject} ${documents === 1 ? 'is' : 'are'} ${invalid === 0 ? 'valid' : 'invalid'}`
    : `${counted(invalid)} of ${subject} ${invalid === 1 ? 'is' : 'are'} invalid`;
}

function skippedWords(skipped: readonly Skipped[]): string | false {
  const files = skipped.filter(({ documents }) => documents === undefined).length;
  const documents = skipped.reduce((sum, each) => sum + (each.documents ?? 0), 0);
  const what = [files > 0 && counted(files, 'file'), documents > 0 && counted(documents, 'document')].filter(Boolean);
  return (
    what.length > 0 && `${what.join(' and ')} without a schema ${files + documents === 1 ? 'was' : 'were'} skipped`
  );
}

function summaryOf(outcome: Outcome, noun: string, strict = false): string {
  const { errors, warnings, failures } = outcome.total;
  const notes = [errors > 0 && counted(errors, 'error'), warnings > 0 && counted(warnings, 'warning')].filter(Boolean);
  const clauses = [
    `${verdictOf(outcome, noun)}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`,
    failures > 0 && `${counted(failures)} more could not be checked`,
    skippedWords(outcome.skipped),
    strict && warnings > 0 && errors + failures === 0 && 'with --strict, a warning fails the run',
  ];
  return clauses.filter(Boolean).join('; ');
}

export function textFormat(io: Io, options: TextOptions): Format {
  const { quiet, verbose, strict, noun } = options;
  return {
    finding(finding) {
      if (quiet && finding.severity !== 'failure') return;
      // Warnings about data are asides. Those of `check` and `test` are what they are run for.
      const isResult =
        noun !== undefined && (finding.severity === 'error' || (finding.severity === 'warning' && noun !== 'document'));
      const output = isResult ? io.stdout : io.stderr;
      output.write(describeFinding(finding, output, verbose) + (finding.excerpt ? '\n' : ''));
    },
    endFile({ file, documents, errors, failures }) {
      if (!verbose || quiet || documents === 0 || errors + failures > 0) return;
      io.stdout.write(`${printable(file)}: ${io.stdout.paint('green', noun === 'case' ? 'passed' : 'valid')}\n`);
    },
    skip({ file, reason, documents }) {
      if (!verbose || quiet) return;
      const what = documents === undefined ? 'skipped' : `${counted(documents, 'document')} skipped`;
      io.stdout.write(`${printable(file)}: ${what} (${reason === 'no-schema' ? 'no schema' : '$schema=none'})\n`);
    },
    end(outcome) {
      const { total } = outcome;
      if (quiet || noun === undefined || (total.documents === 0 && total.failures > 0)) return;
      const colour = !passes(total, options) ? 'red' : total.documents === 0 ? 'yellow' : 'green';
      io.stdout.write(`${io.stdout.paint(colour, summaryOf(outcome, noun, strict))}\n`);
    },
  };
}
