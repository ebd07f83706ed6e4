import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { formatReport, runConformance } from '@polyschema/test-suite';
import { describe, expect, it } from 'vitest';
import { dataFolder } from '../../tests/data.mjs';

const suite = dataFolder('official-suite');
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function expectInDocs(report) {
  const [table] = /^\| evaluator \|.*\n(?:\|.*\n)+/m.exec(formatReport(report, 'markdown'));
  const rows = table.slice(table.indexOf('\n'));
  expect(readFileSync(here('../../docs/conformance.md'), 'utf8')).toContain(rows);
}

describe.skipIf(!suite)('the official suite', () => {
  const report = suite && runConformance({ suites: [suite] });

  describe.each(['evaluator', 'generated'])('in the %s back end', (backEnd) => {
    it.each([
      ['required', 4942, 4942],
      ['optional', 644, 644],
      ['format', 2741, 2741],
      ['annotation', 217, 217],
      ['output', 8, 8],
    ])('%s: %i of %i pass', (kind, passes, total) => {
      const files = report.drafts.flatMap((draft) => draft.files).filter((file) => file.kind === kind);
      const statuses = files.flatMap(({ cases }) => cases.map(({ outcomes }) => outcomes[backEnd].status));
      expect([statuses.filter((status) => status === 'pass').length, statuses.length]).toEqual([passes, total]);
    });
  });

  it('misses nothing, and skips nothing', () => {
    expect(report).toMatchObject({ ok: true, skipped: [], unknownFolders: [] });
  });

  it('gives the table that the docs show', () => expectInDocs(report));
});

const more = dataFolder('official-suite-more');

describe.skipIf(!more)('the official cases of draft 3 and v1', () => {
  const report = more && runConformance({ suites: [more] });

  it('all run in both back ends, and pass', () => {
    const totals = report.drafts.map(({ name, files }) => [name, files.flatMap(({ cases }) => cases).length]);
    expect(totals).toEqual([
      ['draft3', 557],
      ['v1', 2178 + 38],
    ]);
    expect(report).toMatchObject({ ok: true, skipped: [], unknownFolders: [] });
    expect(report.counts.generated).toEqual(report.counts.evaluator);
  });

  it('give the table that the docs show', () => expectInDocs(report));

  it.skipIf(!suite)('pass the cases for annotations too', () => {
    const { ok, drafts } = runConformance({ suites: [suite], drafts: ['3', 'v1'] });
    expect([ok, ...drafts.map(({ counts }) => counts.evaluator.pass)]).toEqual([true, 11, 84]);
  });
});
