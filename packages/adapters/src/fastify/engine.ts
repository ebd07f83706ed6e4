import {
  createEngine,
  type Dialect,
  defineDialect,
  defineKeyword,
  type Engine,
  type EngineOptions,
  mergeOptions,
  pickKeywords,
} from '@polyschema/core';
import { draft4 } from '@polyschema/draft4';
import { draft6 } from '@polyschema/draft6';
import { draft7 } from '@polyschema/draft7';
import { draft2019 } from '@polyschema/draft2019';
import { draft2020 } from '@polyschema/draft2020';
import { openapi30, openapi32 } from '@polyschema/openapi';
import { fullFormats } from 'ajv-formats/dist/formats.js';
import { addShared, type SharedSchemas } from './shared-schemas';

export const stockFormats = fullFormats as NonNullable<EngineOptions['formats']>;

/** A keyword that stops a schema from being compiled. `reason` follows its name. */
export function refusing(name: string, reason: string) {
  return defineKeyword({ name, checkValue: () => reason });
}

export const MERGING = ['$merge', '$patch'];
export const CANNOT_MERGE = 'is not supported by Polyschema; write the merged schema out, or use "allOf"';

/** A draft with OpenAPI's `discriminator`. */
function discriminating(draft: Dialect): Dialect {
  const { uri, name, aliases } = draft;
  const { afterRead, options } = openapi32;
  const keywords = pickKeywords(openapi32, ['discriminator']);
  return defineDialect({ uri, name, aliases, extends: draft, keywords, afterRead, options });
}

/** What Fastify's schemas may use beyond draft 7, and would silently lose without this. */
function likeFastify({ discriminator }: EngineOptions): EngineOptions {
  const drafts = [draft7, draft4, draft6, draft2019, draft2020];
  return {
    dialects: discriminator === undefined ? drafts : drafts.map(discriminating),
    keywords: [
      ...pickKeywords(openapi30, ['type', 'nullable']),
      ...pickKeywords(draft2019, ['$defs']),
      ...MERGING.map((name) => refusing(name, CANNOT_MERGE)),
    ],
    refSiblings: true,
    assertFormats: true,
    formats: stockFormats,
  };
}

/** The engine of one encapsulation context. */
export function engineFor(shared: SharedSchemas, ...options: EngineOptions[]): Engine {
  const given = mergeOptions(...options);
  return addShared(createEngine(mergeOptions(likeFastify(given), given)), shared);
}
