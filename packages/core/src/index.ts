export type { AnnotateResult } from './features/annotations';
export type { Annotation, Annotations, MergedAnnotations } from './features/annotations/annotations';
export type { AnnotationOptions } from './features/annotations/annotator';
export type { CheckIssue, CheckResult } from './features/checking/check';
export { englishPhrases } from './features/errors/english';
export { hasCode } from './features/errors/issue';
export { nearest } from './features/errors/nearest';
export { ValidationError } from './features/errors/validation-error';
export { ExactNumber, readNumber } from './features/exact-numbers/exact-number';
export { type CompiledStep, type CompiledSubschema, stepsOf } from './features/inspection/steps';
export { type GeneratedModule, generateModule } from './features/modules/modules';
export type { ModuleOptions } from './features/modules/options';
export { pluginOptions } from './features/modules/plugins';
export {
  moduleAsynchronous,
  moduleContent,
  moduleContextualKeywords,
  moduleErrors,
  moduleExactNumbers,
  moduleJavascriptValues,
  moduleModes,
  moduleNormalizing,
  moduleUnevaluated,
} from './features/modules/restorable';
export { restoreWithFeatures } from './features/modules/restore';
export type { NormalizeResult } from './features/normalizing';
export type { NormalizeOptions } from './features/normalizing/options';
export type { OutputOptions } from './features/output';
export type { OutputFormat, OutputUnit } from './features/output/units';
export { compile, createEngine, restoreValidator } from './full/engine';
export type { Engine, Validator } from './full/types';
export type { TypedSchema } from './kernel/engine/typed-schema';
export {
  type Dialect,
  type DialectDefinition,
  defineDialect,
  defineVocabulary,
  type Finding,
  type LintContext,
  type Linter,
  pickKeywords,
  type Vocabulary,
  type VocabularyDefinition,
} from './kernel/schema/dialect';
export {
  type AnnotationRule,
  type DialectContext,
  defineKeyword,
  type Keyword,
  type KeywordDefinition,
  type PlanContext,
  type Subschemas,
  type SubschemaTarget,
} from './kernel/schema/keyword';
export type { Reference, SchemaDocument, SchemaGraph, Subschema } from './kernel/schema/node';
export type { CompileOptions, EngineOptions, LoadContext, Loader, ValidateOptions } from './kernel/schema/options';
export { mergeOptions } from './kernel/schema/options-merge';
export type { PlannedSchema, Step } from './kernel/schema/steps';
export { LimitError, SchemaError, type SchemaErrorCode, type SchemaPlace } from './kernel/values/exceptions';
export type { Decoder, Format } from './kernel/values/format';
export type { IssueCode, IssueOf, KeywordIssue, ValidationIssue, ValidationResult } from './kernel/values/issue';
export type { JsonObject, Schema, TypeName } from './kernel/values/json';
export type { DataContext, ValidateContext } from './kernel/values/keyword-call';
export type { Limits } from './kernel/values/limits';
export type { Pattern } from './kernel/values/pattern';
export type { FormatAdvice, Messages, Phrases } from './kernel/values/phrases';
export { type Path, parsePointer, toPointer, valueAt } from './kernel/values/pointer';
export type { SchemaWarning } from './kernel/values/warning';
