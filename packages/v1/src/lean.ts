import type { EngineOptions, Schema } from '@polyschema/core';
import { type CreateLeanEngine, compileLean, createLeanEngine, defineDialect } from '@polyschema/core/lean';
import { draft2020, draft2020Vocabularies } from '@polyschema/draft2020/lean';
import type { LeanCompile } from '@polyschema/types';
import { differencesFrom, head } from './vocabulary';

export { propertyDependenciesVocabulary } from './vocabulary';

const define = () =>
  defineDialect({
    ...head,
    ...differencesFrom(draft2020, draft2020Vocabularies.formatAssertion),
  });

export const v1 = /* @__PURE__ */ define();

/** An engine for v1 with just the features in `use`. Any `dialects` in the options are known as well. */
export const createEngine: CreateLeanEngine = (options) => createLeanEngine([v1], options);

/** Compiles a schema in such an engine of its own. */
export const compile = ((schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileLean([v1], schemaOrUri, options)) as LeanCompile<'v1'>;
