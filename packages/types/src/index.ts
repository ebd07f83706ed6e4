export type { Compile, LeanCompile } from './compile';
export type { Infer, InferNormalized } from './infer';
