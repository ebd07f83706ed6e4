export type { StandardAnnotations } from '@polyschema/draft4';
export type { Infer } from '@polyschema/types';
export { compile } from './compile';
export { draft6, draft6Vocabulary } from './dialect';
export type { Draft6Keywords, Draft6Schema, Draft6SchemaObject } from './schema';
