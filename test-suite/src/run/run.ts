import type { EngineOptions } from '@polyschema/core';
import { type Baseline, checkBaseline, compareWithBaseline } from '../baseline';
import {
  BACK_ENDS,
  type BackEnd,
  type CaseReport,
  type ConformanceReport,
  casesIn,
  countBy,
  type DraftReport,
  namedCases,
  outcomesOf,
} from '../report';
import { builtInSuite } from '../suite/built-in';
import { type CaseFile, caseFilesOf } from '../suite/layout';
import { readSuite } from '../suite/read';
import { ConformanceError, KINDS, type Kind, type Suite } from '../suite/suite';
import { setUpBackEnd } from './back-ends';
import { groupsIn } from './cases';
import { runFile } from './run-file';
import { isKnownFolder, type Subject, subjectsOf } from './subjects';

export interface ConformanceOptions {
  /** Suites, or the paths to read them from. The default is `builtInSuite`. */
  readonly suites?: readonly (Suite | string)[];
  /** Drafts (`'7'`, `'2020-12'`) or the names of the plug-in's dialects. The default is those dialects, or else all drafts. */
  readonly drafts?: readonly string[];
  readonly kinds?: readonly Kind[];
  readonly backEnds?: readonly BackEnd[];
  /** Added to every engine. Each of its `dialects` takes the place of the draft that it extends. */
  readonly plugin?: EngineOptions;
  readonly baseline?: Baseline;
}

function choose<Name extends string>(option: string, all: readonly Name[], wanted: readonly Name[] = all): Name[] {
  const unknown = wanted.find((name) => !all.includes(name));
  if (unknown !== undefined) throw new ConformanceError(`${option} can hold ${all.join(', ')}, but not "${unknown}"`);
  return all.filter((name) => wanted.includes(name));
}

function filesFor({ draft, dialect, needsOwnFolder }: Subject, files: readonly CaseFile[]): CaseFile[] {
  const isOwn = ({ folder }: CaseFile) => folder !== undefined && (folder === draft?.folder || folder === dialect.name);
  const suites = new Set((needsOwnFolder ? files.filter(isOwn) : files).map(({ suite }) => suite));
  return files.filter((file) => isOwn(file) || (file.folder === undefined && suites.has(file.suite)));
}

function inReportOrder(a: CaseFile, b: CaseFile): number {
  return KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || a.name.localeCompare(b.name, 'en');
}

function skipsIn(cases: readonly CaseReport[]): ConformanceReport['skipped'] {
  const skips = new Map<string, ConformanceReport['skipped'][number]>();
  for (const [backEnd, { status, message: reason = '' }] of cases.flatMap(outcomesOf)) {
    const key = `${backEnd} ${reason}`;
    if (status === 'skip') skips.set(key, { backEnd, reason, count: (skips.get(key)?.count ?? 0) + 1 });
  }
  return [...skips.values()];
}

/** Runs the cases. It throws a `ConformanceError` only if they cannot be read, or if not one of them can run. */
export function runConformance(options: ConformanceOptions = {}): ConformanceReport {
  const baseline = options.baseline && checkBaseline(options.baseline);
  const kinds = choose('kinds', KINDS, options.kinds);
  const backEnds = choose('backEnds', BACK_ENDS, options.backEnds);
  const subjects = subjectsOf(options.plugin, options.drafts);
  const suites = (options.suites ?? [builtInSuite]).map((suite) =>
    typeof suite === 'string' ? readSuite(suite) : suite,
  );
  const caseFiles = suites.flatMap(caseFilesOf).sort(inReportOrder);
  const setUps = backEnds.map(setUpBackEnd);

  const drafts = subjects.map((subject): DraftReport => {
    const files = filesFor(subject, caseFiles)
      .filter((file) => kinds.includes(file.kind))
      .map((file) => runFile(file, groupsIn(file), subject, setUps))
      .filter(({ cases }) => cases.length > 0);
    return { name: subject.name, dialect: subject.dialect.uri, counts: countBy(casesIn(files)), files };
  });

  const cases = namedCases(drafts);
  const [names, skipped] = [suites.map(({ name }) => name), skipsIn(cases)];
  if (cases.flatMap(outcomesOf).every(([, { status }]) => status === 'skip')) {
    const reason = skipped[0]?.reason ?? `There is none for ${subjects.map(({ name }) => name).join(', ')}`;
    throw new ConformanceError(`No case of ${names.join(', ')} can run. ${reason}`);
  }
  const { failures, fixed } = compareWithBaseline(cases, baseline);
  const unknown = caseFiles.flatMap(({ folder }) => (folder && !isKnownFolder(folder, subjects) ? [folder] : []));
  return {
    version: 1,
    ok: failures.every(({ known }) => known),
    suites: names,
    backEnds,
    counts: countBy(cases),
    drafts: drafts.filter(({ files }) => files.length > 0),
    failures,
    skipped,
    fixed,
    unknownFolders: [...new Set(unknown)].sort(),
  };
}
