import {
  createEngine,
  type Engine,
  type Schema,
  SchemaError,
  type SchemaGraph,
  type SchemaPlace,
} from '@polyschema/core';
import { isSchema, preview } from '@polyschema/core/toolkit';
import { draft7 } from '@polyschema/draft7';
import { DRAFTS } from '../drafts';
import { placeOf } from './nodes';
import { Walker } from './walker';

export interface ToolOptions {
  /** Knows the dialects, the custom keywords and the other documents. The default knows every draft. */
  readonly engine?: Engine;
  /** The URI of a schema that is given as a value, or the base of one that is given as a relative URI. */
  readonly baseUri?: string;
}

export function engineOf({ engine }: ToolOptions): Engine {
  return engine ?? createEngine({ dialects: DRAFTS, defaultDialect: draft7, exactNumbers: true });
}

export function open(schemaOrUri: Schema | string, options: ToolOptions): SchemaGraph {
  const graph = engineOf(options).inspect(schemaOrUri, { baseUri: options.baseUri });
  expectSchema(graph.root.schema, placeOf(graph.root));
  return graph;
}

/** For the tools that change a document, and so cannot be given a part of one. */
export function openDocument(schemaOrUri: Schema | string, options: ToolOptions): Walker {
  const graph = open(schemaOrUri, options);
  if (!graph.root.parent) return new Walker(graph);
  const reason = 'Expected a whole document, not a schema inside one; bundle it first';
  throw new SchemaError('invalid-option', reason, { place: placeOf(graph.root) });
}

/** Throws what keeps a schema from working, unless it is a fault that a rewrite carries over as it is. */
export function expectSound(
  schemaOrUri: Schema | string,
  options: ToolOptions,
  isTolerated?: (error: SchemaError) => boolean,
): void {
  try {
    engineOf(options).compile(schemaOrUri, { baseUri: options.baseUri });
  } catch (error) {
    if (!(error instanceof SchemaError && (error.code === 'reference-loop' || isTolerated?.(error)))) throw error;
  }
}

export function expectSchema(value: unknown, place: SchemaPlace): void {
  if (isSchema(value)) return;
  throw new SchemaError('invalid-schema', `A schema must be an object or a boolean, not ${preview(value)}`, { place });
}
