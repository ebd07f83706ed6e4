export type { StandardAnnotations } from '@polyschema/draft4';
export type { Infer } from '@polyschema/types';
export { compile } from './compile';
export { draft2020, draft2020Vocabularies } from './dialect';
export type { Draft2020Keywords, Draft2020Schema, Draft2020SchemaObject } from './schema';
