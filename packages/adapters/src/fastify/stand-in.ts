// The instance of our Ajv class that a server's `ajv` option configures, as Fastify would configure Ajv.
import {
  type AddedKeywordDefinition,
  Ajv,
  type AnySchema,
  type AnyValidateFunction,
  type Options,
} from '@polyschema/ajv';
import { type EngineOptions, type Schema, valueAt } from '@polyschema/core';
import { draft7 } from '@polyschema/draft7';
import { CANNOT_MERGE, MERGING, stockFormats } from './engine';
import type { AjvSettings } from './options';
import { isDraft7, type SharedSchemas } from './shared-schemas';

export const FORMAT_LIMITS = ['formatMinimum', 'formatMaximum', 'formatExclusiveMinimum', 'formatExclusiveMaximum'];

type Formats = NonNullable<EngineOptions['formats']>;

function addFormats(ajv: Ajv, formats: Formats): void {
  for (const [name, format] of Object.entries(formats)) ajv.addFormat(name, format as never);
}

/** What `ajv-formats` does. The class serves its keywords by their names. */
function addStockFormats(ajv: Ajv): void {
  addFormats(ajv, stockFormats);
  const keyword = FORMAT_LIMITS.filter((name) => !ajv.getKeyword(name));
  if (keyword.length > 0)
    ajv.addKeyword({ keyword, type: 'string', schemaType: 'string', $data: true, dependencies: ['format'], code() {} });
}

function refuseMerging(ajv: Ajv): void {
  for (const keyword of MERGING) {
    ajv.removeKeyword(keyword).addKeyword({
      keyword,
      compile() {
        throw new Error(`"${keyword}" ${CANNOT_MERGE}`);
      },
    });
  }
}

export class StandIn {
  private readonly ajv: Ajv;
  private readonly standard: Map<string, unknown>;
  private readonly unadded: unknown[];

  constructor(
    shared: SharedSchemas,
    options: Options,
    { plugins = [], onCreate }: AjvSettings,
    ownFormats: Formats = {},
  ) {
    const { keywords = [], ...others } = options;
    const ajv = new Ajv({ ...others, formats: { ...(draft7.formats as object), ...options.formats } });
    this.ajv = ajv;
    this.standard = new Map(Object.keys(ajv.RULES.all).map((name) => [name, ajv.getKeyword(name)]));
    if (Array.isArray(keywords)) ajv.addVocabulary(keywords);
    else for (const [keyword, rest] of Object.entries<object>(keywords)) ajv.addKeyword({ keyword, ...rest });
    const listed = plugins.map((entry) => (typeof entry === 'function' ? ([entry] as const) : entry));
    for (const [plugin, pluginOptions] of listed) plugin(ajv, pluginOptions);
    if (!listed.some(([{ name }]) => name === 'formatsPlugin')) addStockFormats(ajv);
    onCreate?.(ajv);
    addFormats(ajv, ownFormats);
    refuseMerging(ajv);
    this.unadded = Object.values(shared).filter(isDraft7);
  }

  get formats(): Formats {
    return this.ajv.formats as Formats;
  }

  /** The keywords that the server has added, replaced or, where there is no definition, removed. */
  get keywords(): Map<string, AddedKeywordDefinition | undefined> {
    const { ajv, standard } = this;
    const names = [...new Set([...standard.keys(), ...Object.keys(ajv.RULES.all)])];
    const changed = names.filter((name) => ajv.getKeyword(name) !== standard.get(name) && !MERGING.includes(name));
    return new Map(changed.map((name) => [name, (ajv.getKeyword(name) || undefined) as AddedKeywordDefinition]));
  }

  compile(schema: Schema): AnyValidateFunction {
    for (; this.unadded.length > 0; this.unadded.shift()) this.ajv.addSchema(this.unadded[0] as AnySchema);
    const id = valueAt(schema, ['$id']);
    return (typeof id === 'string' && this.ajv.getSchema(id)) || this.ajv.compile(schema as AnySchema);
  }
}
