import { printable } from '@polyschema/core/toolkit';
import type { ConformanceReport, Failure } from '../report';
import { conclusionOf, factLines, fileRows, notesOf, type Row, sourceOf, summaryOf, titleOf } from './wording';

const escapeText = (text: string) => printable(text).replace(/[\\`*_[\]<>|&~#$]/g, '\\$&');

function table([head = [], ...body]: readonly Row[]): string {
  const alignment = head.map((_, column) => (column === 0 ? '---' : '---:'));
  const rows = [head.map(escapeText), alignment, ...body.map((row) => row.map(escapeText))];
  return rows.map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** Each line of the block starts with a label, so no text in it can close the fence. */
function describeFailure(failure: Failure): string {
  return [`### ${escapeText(titleOf(failure))}`, '', '```text', ...factLines(failure), '```'].join('\n');
}

export function toMarkdown(report: ConformanceReport): string {
  const blocks = [
    '# Conformance report',
    `**${conclusionOf(report)}**`,
    [sourceOf(report), ...notesOf(report)].map((line) => `- ${escapeText(line)}`).join('\n'),
    ...report.backEnds.map((backEnd) => table(summaryOf(report, backEnd))),
    ...(report.failures.length > 0 ? ['## Failures', ...report.failures.map(describeFailure)] : []),
    '## Files',
    ...report.drafts.map(({ name, files }) => table(fileRows(name, files, report.backEnds))),
  ];
  return `${blocks.join('\n\n')}\n`;
}
