import type { ConformanceReport } from '../report';
import { ConformanceError } from '../suite/suite';
import { toHtml } from './html';
import { toJson } from './json';
import { toJunit } from './junit';
import { toMarkdown } from './markdown';
import { toText } from './text';

const WRITERS = { text: toText, json: toJson, markdown: toMarkdown, junit: toJunit, html: toHtml };

export type ReportFormat = keyof typeof WRITERS;

export function formatReport(report: ConformanceReport, format: ReportFormat = 'text'): string {
  if (Object.hasOwn(WRITERS, format)) return WRITERS[format](report);
  throw new ConformanceError(`Unknown report format "${format}". Known formats: ${Object.keys(WRITERS).join(', ')}`);
}
