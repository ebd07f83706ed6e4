export type { CheckIssue, CheckResult } from './api/check';
export { createEngine, type Engine } from './api/engine';
export { type GeneratedModule, generateModule, type ModuleOptions } from './api/module/module';
export { pluginOptions } from './api/module/plugins';
export { restoreValidator } from './api/module/restore';
export { mergeOptions } from './api/options-merge';
export type { TypedSchema } from './api/typed-schema';
export type { AnnotateResult, NormalizeResult, Validator } from './api/validator';
export { ExactNumber } from './base/exact-number';
export { LimitError, SchemaError, type SchemaErrorCode, type SchemaPlace, ValidationError } from './base/exceptions';
export type { Decoder, Format } from './base/format';
export {
  hasCode,
  type IssueCode,
  type IssueOf,
  type KeywordIssue,
  type ValidationIssue,
  type ValidationResult,
} from './base/issue';
export type { JsonObject, Schema, TypeName } from './base/json';
export type { Limits } from './base/limits';
export { nearest } from './base/nearest';
export type { Pattern } from './base/pattern';
export type { FormatAdvice, Messages, Phrases } from './base/phrases';
export { type Path, parsePointer, toPointer, valueAt } from './base/pointer';
export type { SchemaWarning } from './base/warning';
export type { Annotation, Annotations, MergedAnnotations } from './results/annotations/annotations';
export type { AnnotationOptions } from './results/annotations/annotator';
export { englishPhrases } from './results/errors/english';
export type { NormalizeOptions } from './results/normalize/normalize';
export type { OutputFormat, OutputUnit } from './results/output';
export type { DataContext, ValidateContext } from './runtime/extensions';
export { readNumber } from './runtime/numbers';
export type { Finding, LintContext, Linter } from './schema/dialect';
export {
  type Dialect,
  type DialectDefinition,
  defineDialect,
  defineVocabulary,
  pickKeywords,
  type Vocabulary,
  type VocabularyDefinition,
} from './schema/dialect';
export type { SchemaGraph } from './schema/graph';
export {
  type AnnotationRule,
  type DialectContext,
  defineKeyword,
  type Keyword,
  type KeywordDefinition,
  type PlanContext,
  type Subschemas,
  type SubschemaTarget,
} from './schema/keyword';
export type { Reference, SchemaDocument, Subschema } from './schema/node';
export type { CompileOptions, EngineOptions, LoadContext, Loader, ValidateOptions } from './schema/options';
export type { PlannedSchema } from './steps/kind';
export type { Step } from './steps/table';
