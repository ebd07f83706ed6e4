export type { Infer, StandardAnnotations } from '@polyschema/draft4';
export { compile } from './compile';
export { draft6, draft6Vocabulary } from './dialect';
export type { Draft6Keywords, Draft6Schema, Draft6SchemaObject } from './schema';
