import {
  compile as compileWith,
  createEngine as createCoreEngine,
  type Engine,
  type EngineOptions,
  type Schema,
} from '@polyschema/core';
import { dialects } from '@polyschema/dialects';
import { writeJsonSchema } from '@polyschema/tools/json-schema';
import type { Compile } from '@polyschema/types';

export { dialects };

const toJsonSchema: EngineOptions['toJsonSchema'] = (graph, target, options) =>
  writeJsonSchema(graph, target, options, dialects);

/** Lets validators answer `~standard.jsonSchema`. */
export function withJsonSchema<Options extends EngineOptions>(options: Options | undefined) {
  return { ...options, toJsonSchema: options?.toJsonSchema ?? toJsonSchema };
}

/** Adds what the all-in-one package gives every engine. */
export function withDefaults<Options extends EngineOptions>(options: Options | undefined) {
  return { ...withJsonSchema(options), dialects: options?.dialects ?? dialects };
}

/** An engine that knows all `dialects`, unless the options list their own. */
export function createEngine(options?: EngineOptions): Engine {
  return createCoreEngine(withDefaults(options));
}

/** Compiles a schema in an engine of its own. */
export const compile: Compile<'draft7'> = <Data>(schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileWith<Data>(schemaOrUri, withDefaults(options));
