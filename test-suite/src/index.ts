export { assertConformance } from './assert';
export { type Baseline, createBaseline, type KnownFailure, readBaseline } from './baseline';
export { answerBowtie, type BowtieOptions } from './bowtie';
export type {
  BackEnd,
  CaseName,
  CaseReport,
  ConformanceReport,
  Counts,
  DraftReport,
  Expectation,
  Failure,
  FileReport,
  Outcome,
} from './report';
export { formatReport, type ReportFormat } from './reports/format';
export { type ConformanceOptions, runConformance } from './run/run';
export { builtInSuite } from './suite/built-in';
export { readSuite } from './suite/read';
export { ConformanceError, type Kind, type Suite } from './suite/suite';
