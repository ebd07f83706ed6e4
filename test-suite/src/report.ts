import type { JsonObject, Schema } from '@polyschema/core';
import type { Kind } from './suite/suite';

export const BACK_ENDS = ['evaluator', 'generated'] as const;
export type BackEnd = (typeof BACK_ENDS)[number];

/** Has an entry for each back end that was asked for. */
export type ByBackEnd<Value> = { readonly [Name in BackEnd]?: Value };

export interface Outcome {
  /** `'fail'` is a wrong answer, `'error'` an exception. */
  readonly status: 'pass' | 'fail' | 'error' | 'skip';
  /** What came instead of the expected answer, or why the case was skipped. */
  readonly message?: string;
}

export type Counts = Record<Outcome['status'], number>;

export type Expectation =
  | { readonly valid: boolean }
  /** The value from each contributing schema, by that schema's location. */
  | { readonly annotations: JsonObject }
  /** A schema that the output must pass. */
  | { readonly output: Schema };

export interface CaseReport {
  readonly group: string;
  readonly test: string;
  readonly schema: Schema;
  readonly data: unknown;
  readonly expected: Expectation;
  readonly outcomes: ByBackEnd<Outcome>;
}

export interface FileReport {
  readonly name: string;
  readonly kind: Kind;
  readonly counts: ByBackEnd<Counts>;
  readonly cases: readonly CaseReport[];
}

export interface DraftReport {
  readonly name: string;
  /** The URI of the dialect that ran. */
  readonly dialect: string;
  readonly counts: ByBackEnd<Counts>;
  readonly files: readonly FileReport[];
}

export interface CaseName {
  readonly draft: string;
  readonly file: string;
  readonly group: string;
  readonly test: string;
}

/** A case with a wrong answer or an exception in any back end. */
export interface Failure extends CaseName, CaseReport {
  /** Present if the baseline lists it. */
  readonly known?: { readonly reason?: string };
}

export interface ConformanceReport {
  readonly version: 1;
  /** Whether the baseline lists every failure. */
  readonly ok: boolean;
  readonly suites: readonly string[];
  readonly backEnds: readonly BackEnd[];
  readonly counts: ByBackEnd<Counts>;
  readonly drafts: readonly DraftReport[];
  readonly failures: readonly Failure[];
  readonly skipped: readonly { readonly backEnd: BackEnd; readonly reason: string; readonly count: number }[];
  /** Entries of the baseline that pass now. */
  readonly fixed: readonly CaseName[];
  /** Folders of cases that are for no known draft, and so were not run. */
  readonly unknownFolders: readonly string[];
}

export function outcomesOf({ outcomes }: CaseReport): [BackEnd, Outcome][] {
  return Object.entries(outcomes) as [BackEnd, Outcome][];
}

export function isFailing({ status }: Outcome): boolean {
  return status === 'fail' || status === 'error';
}

export function failingBackEnds(result: CaseReport): BackEnd[] {
  return outcomesOf(result).flatMap(([backEnd, outcome]) => (isFailing(outcome) ? [backEnd] : []));
}

export function casesIn(files: readonly FileReport[]): CaseReport[] {
  return files.flatMap(({ cases }) => cases);
}

export function countBy(cases: readonly CaseReport[]): ByBackEnd<Counts> {
  const counts: { [Name in BackEnd]?: Counts } = {};
  for (const [backEnd, { status }] of cases.flatMap(outcomesOf)) {
    counts[backEnd] ??= { pass: 0, fail: 0, error: 0, skip: 0 };
    counts[backEnd][status]++;
  }
  return counts;
}

export function namedCases(drafts: readonly DraftReport[]): (CaseName & CaseReport)[] {
  return drafts.flatMap(({ name: draft, files }) =>
    files.flatMap(({ name: file, cases }) => cases.map((result) => ({ draft, file, ...result }))),
  );
}

export function keyOf({ draft, file, group, test }: CaseName): string {
  return JSON.stringify([draft, file, group, test]);
}

export function byName<Named extends CaseName>(list: readonly Named[]): Map<string, Named> {
  return new Map(list.map((named) => [keyOf(named), named]));
}
