export type { StandardAnnotations } from '@polyschema/draft4';
export type { Infer } from '@polyschema/types';
export { compile } from './compile';
export { draft7, draft7Vocabulary } from './dialect';
export type { Draft7Keywords, Draft7Schema, Draft7SchemaObject } from './schema';
