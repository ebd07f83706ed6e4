export type { StandardAnnotations } from '@polyschema/draft4';
export type { Infer } from '@polyschema/types';
export { compile } from './compile';
export { v1 } from './dialect';
export type { V1Keywords, V1Schema, V1SchemaObject } from './schema';
export { propertyDependenciesVocabulary } from './vocabulary';
