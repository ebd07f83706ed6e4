// What the reports say, whatever their format.
import { printable } from '@polyschema/core/toolkit';
import {
  type BackEnd,
  type CaseName,
  type CaseReport,
  type ConformanceReport,
  type Counts,
  casesIn,
  countBy,
  type Expectation,
  type Failure,
  type FileReport,
  outcomesOf,
} from '../report';
import { KINDS, type Kind } from '../suite/suite';

export type Row = string[];

export const number = (value: number) => value.toLocaleString('en');
const totalOf = ({ pass, fail, error, skip }: Counts) => pass + fail + error + skip;
const counted = (amount: number, noun: string) => `${number(amount)} ${noun}${amount === 1 ? '' : 's'}`;
export const titleOf = ({ draft, file, group, test }: CaseName) => `${draft} ${file}: ${group}: ${test}`;

/** Such as `80/80`, or `77/80 (2 failed, 1 error)`. */
function score(counts: Counts | undefined): string {
  if (!counts) return '-';
  const { pass, fail, error, skip } = counts;
  const rest = [fail && `${number(fail)} failed`, error && counted(error, 'error'), skip && `${number(skip)} skipped`];
  const misses = rest.filter(Boolean).join(', ');
  return `${number(pass)}/${number(totalOf(counts))}${misses && ` (${misses})`}`;
}

export function kindsIn({ drafts }: ConformanceReport): Kind[] {
  return KINDS.filter((kind) => drafts.some(({ files }) => files.some((file) => file.kind === kind)));
}

/** A row for each draft and a column for each kind. The first row is the head. */
export function summaryOf(report: ConformanceReport, backEnd: BackEnd): Row[] {
  const kinds = kindsIn(report);
  const rowOf = (name: string, files: readonly FileReport[]) => [
    name,
    ...kinds.map((kind) => score(countBy(casesIn(files.filter((file) => file.kind === kind)))[backEnd])),
  ];
  const rows = report.drafts.map(({ name, files }) => rowOf(name, files));
  const allFiles = report.drafts.flatMap(({ files }) => files);
  const total = rows.length > 1 ? [rowOf('all', allFiles)] : [];
  return [[backEnd, ...kinds], ...rows, ...total];
}

export function fileRows(name: string, files: readonly FileReport[], backEnds: readonly BackEnd[]): Row[] {
  const rows = files.map((file) => [file.name, ...backEnds.map((backEnd) => score(file.counts[backEnd]))]);
  return [[name, ...backEnds], ...rows];
}

export function describeExpectation(expected: Expectation): string {
  if ('valid' in expected) return expected.valid ? 'valid' : 'invalid';
  if ('annotations' in expected) return JSON.stringify(expected.annotations);
  return `output that passes ${JSON.stringify(expected.output)}`;
}

/** All that is needed to see what went wrong, as pairs of label and text. */
export function factsOf(result: CaseReport & Pick<Failure, 'known'>): [label: string, text: string][] {
  const facts: [string, string][] = [
    ['schema', JSON.stringify(result.schema)],
    ['data', JSON.stringify(result.data)],
    ['expected', describeExpectation(result.expected)],
    ...outcomesOf(result).map(([backEnd, { message }]): [string, string] => [backEnd, message ?? 'as expected']),
  ];
  return result.known ? [...facts, ['baseline', result.known.reason ?? 'listed']] : facts;
}

export function factLines(result: CaseReport): string[] {
  return factsOf(result).map(([label, text]) => `${`${label}:`.padEnd(11)}${printable(text)}`);
}

export function notesOf({ skipped, fixed, unknownFolders }: ConformanceReport): string[] {
  return [
    ...skipped.map(({ backEnd, reason, count }) => `Skipped ${counted(count, 'case')} (${backEnd}): ${reason}`),
    ...fixed.map((name) => `Passes now, and can leave the baseline: ${titleOf(name)}`),
    ...unknownFolders.map((folder) => `Not run, since no draft or dialect has its name: the folder ${folder}`),
  ];
}

export function sourceOf({ suites }: ConformanceReport): string {
  return `Cases: ${suites.join('; ')}`;
}

export function conclusionOf({ drafts, failures, skipped, ok }: ConformanceReport): string {
  const total = counted(casesIn(drafts.flatMap(({ files }) => files)).length, 'case');
  const skips = skipped.length > 0 ? ' Some were skipped.' : '';
  if (failures.length === 0) return `Passed: no failure in ${total}.${skips}`;
  const known = failures.filter((failure) => failure.known).length;
  const listed = known > 0 ? `; the baseline lists ${number(known)}` : '';
  return `${ok ? 'Passed' : 'Failed'}: ${counted(failures.length, 'failure')} in ${total}${listed}.${skips}`;
}
