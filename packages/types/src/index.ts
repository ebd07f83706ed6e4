export type { Compile } from './compile';
export type { Infer } from './infer';
