import { createEngine, type Dialect, type Schema } from '@polyschema/core';
import { jsonEqual } from '@polyschema/core/toolkit';
import { engineOf, type ToolOptions } from '../graph/open';
import { type Link, Walker } from '../graph/walker';

/** A declared definition refers to this anchor, so that a schema cannot be compiled until it is filled. */
export const UNFILLED = '#declared-but-not-filled';

export function isUnfilled(definition: unknown): boolean {
  return jsonEqual(definition, { $ref: UNFILLED });
}

/** Whether a reference leads to nothing in a document that is at hand. One that is not may still be loaded. */
export function isDangling({ error, text }: Link): boolean {
  return error !== undefined && error.missing === undefined && text !== UNFILLED;
}

export function danglingIn(walker: Walker): Link[] {
  return [...walker.contentsOf(walker.root)].flatMap((node) => walker.linksOf(node)).filter(isDangling);
}

/** Throws the first reference of an edited schema that leads nowhere, unless it is among those that did so before. */
export function expectResolved(
  schema: Schema,
  dialect: Dialect,
  options: ToolOptions,
  before: readonly Link[] = [],
): Schema {
  // The caller's engine may know the schema as it was, under the same URI.
  const engine = createEngine({ dialects: engineOf(options).dialects, defaultDialect: dialect, exactNumbers: true });
  const known = new Set(before.map(({ text }) => text));
  const walker = new Walker(engine.inspect(schema, { baseUri: options.baseUri }));
  const dangling = danglingIn(walker).find(({ text }) => !known.has(text));
  if (dangling) throw dangling.error;
  return schema;
}
