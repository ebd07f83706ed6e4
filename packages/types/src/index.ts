export type { Compile } from './compile';
export type { Infer, InferNormalized } from './infer';
