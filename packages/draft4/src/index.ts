export type { Compile, Infer } from '@polyschema/types';
export { type StandardAnnotations, standardAnnotations } from './annotations';
export { compile } from './compile';
export { draft4, draft4Vocabulary } from './dialect';
export type { Draft4Keywords, Draft4Schema, Draft4SchemaObject } from './schema';
