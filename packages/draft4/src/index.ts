export { type StandardAnnotations, standardAnnotations } from './annotations';
export { compile } from './compile';
export { draft4, draft4Vocabulary } from './dialect';
