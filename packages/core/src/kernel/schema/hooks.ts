import type { SchemaPlace } from '../values/exceptions';
import type { Format } from '../values/format';
import { createRun, type Run } from '../values/run';
import type { Dialect } from './dialect';
import type { Keyword } from './keyword';
import type { SchemaGraph, SchemaNode } from './node';
import type { Settings } from './options';
import type { Registry } from './registry';
import type { Root } from './resolve';

/** What reading schemas leaves to features. */
export interface SchemaHooks {
  readonly features: readonly { setUpRun?(run: Run, settings: Settings): void }[];
  /** Gives a dialect as an engine is to use it. */
  completeDialect?(dialect: Dialect): Dialect;
  /** Each is told what a schema uses, and throws a `missing-feature` error for what the engine cannot do. */
  expectKeyword?(keyword: Keyword): void;
  expectFormat?(name: string, format: Format): void;
  /** These two are asked about what was not found. */
  expectDocument?(uri: string, dialects: readonly Dialect[]): void;
  expectDialect?(uri: string): void;
  /** What the keyword's `valueSchema` finds wrong with a value. */
  checkValueSchema?(keyword: Keyword, value: unknown, registry: Registry): string | undefined;
  /** Gives another schema to scan in the place of one that is beyond the limits, or undefined. */
  reshape?(schema: unknown, scan: (skips: (node: SchemaNode) => boolean) => void): unknown;
  /** Gives a document that is not known yet, or undefined. */
  retrieve?(uri: string, place: SchemaPlace | undefined, settings: Settings): unknown;
  /** The one spelling of a URI that has several. */
  canonicalUri?(uri: string, settings: Settings): string;
  inspect?(root: Root): SchemaGraph;
  /** The class of an engine's own registry. */
  readonly Registry?: typeof Registry;
}

/** A run that reads values as the options say. */
export function runFor(settings: Settings, { features }: SchemaHooks, maxDepth: number): Run {
  const run = createRun(maxDepth);
  for (const feature of features) feature.setUpRun?.(run, settings);
  return run;
}
