import type { EngineOptions, Schema } from '@polyschema/core';
import { dynamicReferences, unevaluated } from '@polyschema/core/features';
import { type CreateLeanEngine, compileLean, createLeanEngine } from '@polyschema/core/lean';
import { defineLeanDraft } from '@polyschema/draft4/common';
import type { LeanCompile } from '@polyschema/types';
import { draft2020Vocabularies, inForceAndOptional, uri } from './vocabulary';

export { draft2020Vocabularies } from './vocabulary';

const define = () =>
  defineLeanDraft({
    uri,
    name: 'draft2020',
    ...inForceAndOptional(draft2020Vocabularies),
    use: [dynamicReferences, unevaluated],
  });

export const draft2020 = /* @__PURE__ */ define();

/** An engine for 2020-12 with just the features in `use`. Any `dialects` in the options are known as well. */
export const createEngine: CreateLeanEngine = (options) => createLeanEngine([draft2020], options);

/** Compiles a schema in such an engine of its own. */
export const compile = ((schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileLean([draft2020], schemaOrUri, options)) as LeanCompile<'draft2020'>;
