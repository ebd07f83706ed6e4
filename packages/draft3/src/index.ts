export type { StandardAnnotations } from '@polyschema/draft4';
export type { Infer } from '@polyschema/types';
export { compile } from './compile';
export { draft3, draft3Vocabulary } from './dialect';
export type { Draft3Keywords, Draft3Schema, Draft3SchemaObject } from './schema';
