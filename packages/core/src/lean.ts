// What a dialect and its lean entry are built from. Nothing here imports a feature.

export { adoptDeclaredDialect } from './for-dialects/declared-dialect';
export { addSelector, type Lookup, type Selection, type SelectionContext } from './for-dialects/selector';
export { defineDialect, defineVocabulary, pickKeywords, type Scan } from './kernel/schema/dialect';
export { defineKeyword } from './kernel/schema/keyword';
export { SchemaError } from './kernel/values/exceptions';
export { isObject } from './kernel/values/json';
export { parsePointer, valueAt } from './kernel/values/pointer';
export { preview } from './kernel/values/preview';
export { absentFormats } from './lean/absent';
export { compileLean, createLeanEngine, type LeanFeature } from './lean/engine';
export type { AnyFeature, CallsWith, CreateLeanEngine, LeanEngine, LeanOptions, LeanValidator } from './lean/types';
