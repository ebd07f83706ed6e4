export type { Annotation, Annotations, MergedAnnotations } from './annotations/annotations';
export type { AnnotationOptions } from './annotations/annotator';
export type { CheckIssue, CheckResult } from './check';
export {
  type Dialect,
  type DialectDefinition,
  defineDialect,
  defineVocabulary,
  pickKeywords,
  type Vocabulary,
  type VocabularyDefinition,
} from './dialect/dialect';
export type { Decoder, Format } from './dialect/format';
export {
  type AnnotationRule,
  type DialectContext,
  defineKeyword,
  type Keyword,
  type KeywordDefinition,
  type KeywordIssue,
  type PlanContext,
  type Subschemas,
  type SubschemaTarget,
  type ValidateContext,
} from './dialect/keyword';
export { createEngine, type Engine } from './engine';
export { hasCode, type IssueCode, type IssueOf, type ValidationIssue, type ValidationResult } from './errors/issue';
export type { Messages } from './errors/messages';
export { nearest } from './errors/suggest';
export { LimitError, SchemaError, type SchemaErrorCode, type SchemaPlace, ValidationError } from './exceptions';
export { type GeneratedModule, generateModule, type ModuleOptions } from './generate/module';
export type { SchemaGraph } from './inspect';
export { type Path, parsePointer, toPointer, valueAt } from './json/pointer';
export type { JsonObject, Schema, TypeName } from './json/types';
export type { NormalizeOptions } from './normalize/normalize';
export type { CompileOptions, EngineOptions, Limits, LoadContext, Loader, ValidateOptions } from './options';
export { mergeOptions } from './options-merge';
export type { OutputFormat, OutputUnit } from './output';
export type { Pattern } from './plan/pattern';
export type { PlannedSchema, Step } from './plan/steps';
export type { Reference, SchemaDocument, Subschema } from './registry/node';
export { pluginOptions } from './runtime/plugins';
export type { TypedSchema } from './typed-schema';
export type { AnnotateResult, NormalizeResult, Validator } from './validator';
