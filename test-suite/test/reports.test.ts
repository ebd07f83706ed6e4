import { createBaseline, formatReport, runConformance } from '@polyschema/test-suite';
import { expect, it } from 'vitest';
import { group, mixedSuite, suiteOf } from './suites';

const options = { suites: [mixedSuite], drafts: ['7'] };
const red = runConformance(options);
const excused = runConformance({ ...options, baseline: createBaseline(red) });

it.each(['text', 'markdown'])('%s shows the counts, each failure and the reason for a skip', (format) => {
  const text = formatReport(red, format);
  expect(text).toMatch(/type\.json[ |]+1\/4 \(1 failed, 1 error, 1 skipped\)/);
  expect(text).toMatch(/schema: +\{"type":"integer"\}\n *data: +"one"\n *expected: +valid\n *evaluator: +invalid/);
  expect(text).toContain('Skipped 1 case (generated): Not settled yet');
  expect(text).toContain('Failed: 2 failures in 4 cases.');
  expect(formatReport(excused, format)).toContain('Passed: 2 failures in 4 cases; the baseline lists 2.');
});

it('JSON has a version, counts by file, and the failures in full', () => {
  const json = JSON.parse(formatReport(red, 'json'));
  const counts = { pass: 1, fail: 1, error: 1, skip: 1 };
  expect(json).toMatchObject({ version: 1, ok: false, counts: { generated: counts } });
  expect(json.drafts[0].files).toEqual([
    { name: 'type.json', kind: 'required', counts: { evaluator: counts, generated: counts } },
  ]);
  expect(json.failures[0]).toMatchObject({ schema: { type: 'integer' }, data: 'one', expected: { valid: true } });
});

it('JUnit XML agrees with the exit code', () => {
  const xml = formatReport(red, 'junit');
  expect(xml).toContain(
    '<testsuite name="draft7/type.json (evaluator)" tests="4" failures="1" errors="1" skipped="1">',
  );
  expect(xml).toContain('<skipped message="Not settled yet">');
  expect(formatReport(excused, 'junit')).toMatch(/<testsuites [^>]*tests="8" failures="0" errors="0" skipped="6"/);
});

it('HTML leads from each cell of the grid to its cases, and loads nothing', () => {
  const html = formatReport(runConformance({ drafts: ['4', '7'] }), 'html');
  const all = (pattern) => [...html.matchAll(pattern)].map(([, found]) => found).sort();
  expect(all(/<a class="pass" href="#([^"]+)"/g)).toEqual(all(/<section class="file" id="([^"]+)"/g));
  expect(html).toMatch(/<section class="file" id="draft7\/multipleOf.json".*?<h3>cents<\/h3>.*?19\.99/);
  expect(html).not.toMatch(/<script|<link|src=|href="[^#]/);
  expect(formatReport(red, 'html')).toMatch(/<a class="fail" [^>]*>1\/4</);
  expect(formatReport(excused, 'html')).toMatch(/<a class="known" [^>]*>1\/4</);
});

const hostile = '</pre><b x="1">&\u001b[31m\u202e\ud800\uffff\n```|';
const hostileReport = runConformance({
  suites: [
    {
      ...suiteOf({ [`tests/${'<b x="1">\u001b|'}.json`]: [group(hostile, { const: hostile }, [[hostile, false]])] }),
      name: hostile,
    },
  ],
});

it.each(['text', 'markdown', 'junit', 'html'])("%s keeps users' text as text", (format) => {
  const text = formatReport(hostileReport, format);
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\u202e\uffff]/u);
  expect(text).toContain('u001b');
  if (format !== 'text') expect(text.replace(/^```text\n(?:\w+: .*\n)+```$/gm, '')).not.toMatch(/(?<!\\)<b |^```/m);
});

it('refuses an unknown format', () => {
  expect(() => formatReport(red, 'toString')).toThrow('Unknown report format "toString"');
});
