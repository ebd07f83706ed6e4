import type { EngineOptions, Schema } from '@polyschema/core';
import { inspection } from '@polyschema/core/features';
import { absentFormats, type CreateLeanEngine, compileLean, createLeanEngine } from '@polyschema/core/lean';
import { defineLeanDraft } from '@polyschema/draft4/common';
import type { LeanCompile } from '@polyschema/types';
import { draft3Formats } from './formats';
import { draft3Vocabulary, uri } from './vocabulary';

export { draft3Vocabulary } from './vocabulary';

const define = () =>
  defineLeanDraft({
    uri,
    name: 'draft3',
    vocabularies: [draft3Vocabulary],
    formats: { ...absentFormats('commonFormats', 'ip-address host-name'), ...draft3Formats() },
    use: [inspection],
  });

export const draft3 = /* @__PURE__ */ define();

/** An engine for draft 3 with just the features in `use`. Any `dialects` in the options are known as well. */
export const createEngine: CreateLeanEngine = (options) => createLeanEngine([draft3], options);

/** Compiles a schema in such an engine of its own. */
export const compile = ((schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileLean([draft3], schemaOrUri, options)) as LeanCompile<'draft3'>;
