export type { Builder } from './build/builder';
export { createBuilder } from './build/create';
export type { BuildDraft, Built, BuiltMember } from './build/types';
