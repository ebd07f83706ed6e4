import { AssertionError } from 'node:assert';
import type { ConformanceReport } from './report';
import { describeFailure } from './reports/text';
import { conclusionOf, number } from './reports/wording';
import { type ConformanceOptions, runConformance } from './run/run';

const FAILURES_SHOWN = 20;

/** `runConformance` for a test runner: it throws the failures that the baseline does not list. */
export function assertConformance(options?: ConformanceOptions): ConformanceReport {
  const report = runConformance(options);
  if (report.ok) return report;
  const failures = report.failures.filter(({ known }) => !known);
  const more = failures.length > FAILURES_SHOWN ? [`and ${number(failures.length - FAILURES_SHOWN)} more`] : [];
  const blocks = [conclusionOf(report), ...failures.slice(0, FAILURES_SHOWN).map(describeFailure), ...more];
  throw new AssertionError({ message: blocks.join('\n\n') });
}
