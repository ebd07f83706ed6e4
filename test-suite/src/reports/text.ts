import { printable } from '@polyschema/core/toolkit';
import type { ConformanceReport, Failure } from '../report';
import { conclusionOf, factLines, fileRows, notesOf, type Row, sourceOf, summaryOf, titleOf } from './wording';

function table(rows: readonly Row[]): string {
  const cells = rows.map((row) => row.map((text) => printable(text)));
  const widths = (cells[0] ?? []).map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)));
  const line = (row: Row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('   ');
  return cells.map((row) => line(row).trimEnd()).join('\n');
}

export function describeFailure(failure: Failure): string {
  return [`${failure.known ? 'KNOWN' : 'FAIL'} ${printable(titleOf(failure))}`, ...factLines(failure)].join('\n  ');
}

/** From the details to the conclusion, which is what stays on the screen. */
export function toText(report: ConformanceReport): string {
  const blocks = [
    ...report.drafts.map(({ name, files }) => table(fileRows(name, files, report.backEnds))),
    ...report.failures.map(describeFailure),
    ...report.backEnds.map((backEnd) => table(summaryOf(report, backEnd))),
    [sourceOf(report), ...notesOf(report), conclusionOf(report)].map((text) => printable(text)).join('\n'),
  ];
  return `${blocks.join('\n\n')}\n`;
}
