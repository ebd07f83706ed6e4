import {
  type BackEnd,
  byName,
  type CaseReport,
  type ConformanceReport,
  type Failure,
  type FileReport,
  isFailing,
  keyOf,
} from '../report';
import { escapeMarkup } from './markup';
import { factLines } from './wording';

interface TestCase {
  readonly element?: 'failure' | 'error' | 'skipped';
  readonly xml: string;
}

const ELEMENTS = { pass: undefined, fail: 'failure', error: 'error', skip: 'skipped' } as const;

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeMarkup(String(value))}"`)
    .join('');
}

function totals(cases: readonly TestCase[]): Record<string, number> {
  const count = (element: TestCase['element']) => cases.filter((test) => test.element === element).length;
  return { tests: cases.length, failures: count('failure'), errors: count('error'), skipped: count('skipped') };
}

/** JUnit has no word for an expected failure, and a CI server should agree with the exit code: it is a skip. */
function testCase(classname: string, result: CaseReport, backEnd: BackEnd, known: Failure['known']): TestCase {
  const outcome = result.outcomes[backEnd] ?? { status: 'skip' };
  const start = `    <testcase${attributes({ classname, name: `${result.group}: ${result.test}` })}`;
  const isExcused = known && isFailing(outcome);
  const element = isExcused ? 'skipped' : ELEMENTS[outcome.status];
  if (!element) return { xml: `${start}/>` };
  const message = isExcused
    ? `Fails, and the baseline lists it. ${known.reason ?? ''}`.trim()
    : (outcome.message ?? '');
  const facts = isFailing(outcome) ? factLines(result).map(escapeMarkup).join('\n') : '';
  return { element, xml: `${start}><${element}${attributes({ message })}>${facts}</${element}></testcase>` };
}

/** A test suite for each draft, file and back end. */
export function toJunit(report: ConformanceReport): string {
  const failures = byName(report.failures);
  function testSuite(draft: string, { name: file, cases }: FileReport, backEnd: BackEnd) {
    const name = `${draft}/${file} (${backEnd})`;
    const knownOf = (result: CaseReport) => failures.get(keyOf({ draft, file, ...result }))?.known;
    return { name, cases: cases.map((result) => testCase(name, result, backEnd, knownOf(result))) };
  }
  const suites = report.drafts.flatMap(({ name, files }) =>
    files.flatMap((file) => report.backEnds.map((backEnd) => testSuite(name, file, backEnd))),
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: 'polyschema conformance', ...totals(suites.flatMap(({ cases }) => cases)) })}>`,
    ...suites.flatMap(({ name, cases }) => [
      `  <testsuite${attributes({ name, ...totals(cases) })}>`,
      ...cases.map(({ xml }) => xml),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
}
