export type { StandardAnnotations } from '@polyschema/draft4';
export type { Infer } from '@polyschema/types';
export { compile } from './compile';
export { draft2019, draft2019Vocabularies } from './dialect';
export type { Draft2019Keywords, Draft2019Schema, Draft2019SchemaObject } from './schema';
