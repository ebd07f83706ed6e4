import {
  createEngine,
  type Engine,
  type EngineOptions,
  mergeOptions,
  pickKeywords,
  type Schema,
} from '@polyschema/core';
import { draft4 } from '@polyschema/draft4';
import { draft6 } from '@polyschema/draft6';
import { draft7 } from '@polyschema/draft7';
import { draft2019 } from '@polyschema/draft2019';
import { draft2020 } from '@polyschema/draft2020';
import { dateTime, iri, jsonPointer, time, uriReference } from '@polyschema/formats';
import { openapi30, openapiFormats } from '@polyschema/openapi';

/** What `addSchema` has added, by identifier. */
export type SharedSchemas = Readonly<Record<string, unknown>>;

/** A time in ISO 8601 may have no offset, or one without a colon or minutes. */
function withOffset(text: string): string {
  if (/z$/i.test(text)) return text;
  const offset = /([+-]\d\d)(?::?(\d\d))?$/.exec(text);
  return offset ? `${text.slice(0, offset.index)}${offset[1]}:${offset[2] ?? '00'}` : `${text}Z`;
}

function pointerFragment(text: string): boolean {
  return text[0] === '#' && uriReference(text) && jsonPointer(text.slice(1));
}

/** What Fastify's schemas may use beyond draft 7, and would silently lose without this. */
function likeFastify(): EngineOptions {
  return {
    dialects: [draft7, draft4, draft6, draft2019, draft2020],
    keywords: [...pickKeywords(openapi30, ['type', 'nullable']), ...pickKeywords(draft2019, ['$defs'])],
    refSiblings: true,
    assertFormats: true,
    formats: {
      ...openapiFormats,
      url: (text) => /^(?:https?|ftp):\/\/[^/?#]/i.test(text) && iri(text),
      'iso-time': (text) => time(withOffset(text)),
      'iso-date-time': (text) => dateTime(withOffset(text).replace(' ', 'T')),
      'json-pointer-uri-fragment': pointerFragment,
    },
  };
}

/** The engine of one encapsulation context. */
export function engineFor(shared: SharedSchemas, options: EngineOptions): Engine {
  const engine = createEngine(mergeOptions(likeFastify(), options));
  for (const schema of Object.values(shared)) engine.add(schema as Schema);
  return engine;
}
