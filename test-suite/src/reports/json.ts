import type { ConformanceReport } from '../report';

/** The report without the cases that pass, which would repeat the whole suite. */
export function toJson(report: ConformanceReport): string {
  const drafts = report.drafts.map((draft) => ({
    ...draft,
    files: draft.files.map(({ name, kind, counts }) => ({ name, kind, counts })),
  }));
  return `${JSON.stringify({ ...report, drafts }, null, 2)}\n`;
}
