import {
  createEngine as createCoreEngine,
  type Dialect,
  type Engine,
  type EngineOptions,
  type Schema,
} from '@polyschema/core';
import { draft4 } from '@polyschema/draft4';
import { draft6 } from '@polyschema/draft6';
import { draft7 } from '@polyschema/draft7';
import { draft2019 } from '@polyschema/draft2019';
import { draft2020 } from '@polyschema/draft2020';
import { openapi30, openapi31 } from '@polyschema/openapi';
import type { Compile } from '@polyschema/types';

/** Every dialect that comes with Polyschema. The first, draft 7, is the default. */
export const dialects: readonly Dialect[] = [draft7, draft4, draft6, draft2019, draft2020, openapi30, openapi31];

/** An engine that knows all `dialects`, unless the options list their own. */
export function createEngine(options?: EngineOptions): Engine {
  return createCoreEngine({ ...options, dialects: options?.dialects ?? dialects });
}

/** Compiles a schema in an engine of its own. */
export const compile: Compile<'draft7'> = <Data>(schemaOrUri: Schema | string, options?: EngineOptions) =>
  createEngine(options).compile<Data>(schemaOrUri);
