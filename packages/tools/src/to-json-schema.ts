import type { EngineOptions, SchemaGraph } from '@polyschema/core';
import { dialects } from '@polyschema/dialects';
import { writeJsonSchema } from './json-schema';

/**
 * The engine option behind `~standard.jsonSchema`. It gives one schema for a target, such as `'draft-07'`, that needs no
 * other document and no option to accept what the validator accepts. It throws a `SchemaError` where there is none.
 */
export function toJsonSchema(
  graph: SchemaGraph,
  target: string,
  options: Readonly<EngineOptions> = {},
): Record<string, unknown> {
  return writeJsonSchema(graph, target, options, dialects);
}
