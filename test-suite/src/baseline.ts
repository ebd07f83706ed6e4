import {
  BACK_ENDS,
  type BackEnd,
  byName,
  type CaseName,
  type CaseReport,
  type ConformanceReport,
  type Failure,
  failingBackEnds,
  keyOf,
  namedCases,
} from './report';
import { readJson } from './suite/read';
import { expectShape, listOf, record, text } from './suite/shapes';

export interface KnownFailure extends CaseName {
  /** The default is both. */
  readonly backEnds?: readonly BackEnd[];
  readonly reason?: string;
}

/** The failures that are known. They still count as failures, but do not turn a run red. */
export interface Baseline {
  readonly version: 1;
  readonly failures: readonly KnownFailure[];
}

export function checkBaseline(value: unknown, name = 'The baseline'): Baseline {
  const entry = record(
    { draft: text, file: text, group: text, test: text },
    { backEnds: listOf({ enum: BACK_ENDS }), reason: text },
  );
  return expectShape(name, record({ version: { const: 1 }, failures: listOf(entry) }), value);
}

export function readBaseline(file: string): Baseline {
  return checkBaseline(readJson(file), `The baseline ${file}`);
}

const backEndsOf = (entry: KnownFailure): readonly BackEnd[] => entry.backEnds ?? BACK_ENDS;
const nameOf = ({ draft, file, group, test }: CaseName): CaseName => ({ draft, file, group, test });

export function compareWithBaseline(
  cases: readonly (CaseName & CaseReport)[],
  baseline: Baseline | undefined,
): Pick<ConformanceReport, 'failures' | 'fixed'> {
  const entries = byName(baseline?.failures ?? []);
  const failures: Failure[] = [];
  const fixed: CaseName[] = [];
  for (const result of cases) {
    const [entry, failing] = [entries.get(keyOf(result)), failingBackEnds(result)];
    const listed = entry ? backEndsOf(entry) : [];
    if (entry && listed.every((backEnd) => result.outcomes[backEnd]?.status === 'pass')) fixed.push(nameOf(result));
    if (failing.length === 0) continue;
    const isKnown = failing.every((backEnd) => listed.includes(backEnd));
    failures.push(isKnown ? { ...result, known: { reason: entry?.reason } } : result);
  }
  return { failures, fixed };
}

/** Lists the failures of a report. The `previous` baseline keeps its reasons, and its word on all that did not run. */
export function createBaseline(report: ConformanceReport, previous?: Baseline): Baseline {
  const [results, entries] = [byName(namedCases(report.drafts)), byName(previous?.failures ?? [])];
  const names = byName<CaseName>([...entries.values(), ...report.failures]);
  const failures = [...names].flatMap(([key, name]) => {
    const entry = entries.get(key);
    const backEnds = BACK_ENDS.filter((backEnd) => {
      const status = results.get(key)?.outcomes[backEnd]?.status ?? 'skip';
      return status === 'skip' ? entry && backEndsOf(entry).includes(backEnd) : status !== 'pass';
    });
    return backEnds.length > 0 ? [{ ...nameOf(name), backEnds, reason: entry?.reason }] : [];
  });
  return { version: 1, failures };
}
