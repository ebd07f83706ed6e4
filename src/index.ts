export * from '@polyschema/core';
export { type Draft3Keywords, type Draft3Schema, type Draft3SchemaObject, draft3 } from '@polyschema/draft3';
export {
  type Draft4Keywords,
  type Draft4Schema,
  type Draft4SchemaObject,
  draft4,
  type StandardAnnotations,
} from '@polyschema/draft4';
export { type Draft6Keywords, type Draft6Schema, type Draft6SchemaObject, draft6 } from '@polyschema/draft6';
export { type Draft7Keywords, type Draft7Schema, type Draft7SchemaObject, draft7 } from '@polyschema/draft7';
export {
  type Draft2019Keywords,
  type Draft2019Schema,
  type Draft2019SchemaObject,
  draft2019,
  draft2019Vocabularies,
} from '@polyschema/draft2019';
export {
  type Draft2020Keywords,
  type Draft2020Schema,
  type Draft2020SchemaObject,
  draft2020,
  draft2020Vocabularies,
} from '@polyschema/draft2020';
export { openapi30, openapi31, openapi32, swagger20 } from '@polyschema/openapi';
export type { Compile, Infer, InferNormalized } from '@polyschema/types';
export {
  propertyDependenciesVocabulary,
  type V1Keywords,
  type V1Schema,
  type V1SchemaObject,
  v1,
} from '@polyschema/v1';
export { compile, createEngine, dialects } from './all-in-one';
export { generateModule, restoreValidator } from './module';
