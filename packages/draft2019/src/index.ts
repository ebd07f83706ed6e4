export type { StandardAnnotations } from '@polyschema/draft4';
export { compile } from './compile';
export { draft2019, draft2019Vocabularies } from './dialect';
