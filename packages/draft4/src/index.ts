export { type StandardAnnotations, standardAnnotations } from './annotations';
export { compile } from './compile';
export { draft4, draft4Vocabulary } from './dialect';
export type { Compile } from './infer/compile';
export type { Infer } from './infer/infer';
export type { Draft4Keywords, Draft4Schema, Draft4SchemaObject } from './schema';
