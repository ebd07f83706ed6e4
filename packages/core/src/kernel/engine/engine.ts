import { linkAlone } from '../plan/link';
import { expectSchema, type Planner } from '../plan/planner';
import { Catalog } from '../schema/catalog';
import type { Dialect } from '../schema/dialect';
import { problemOfSchema } from '../schema/keyword-values';
import { type CompileOptions, type EngineOptions, type Settings, toSettings } from '../schema/options';
import { Registry, withoutDocument } from '../schema/registry';
import { findRoot, type Root } from '../schema/resolve';
import { SchemaError, withinStack } from '../values/exceptions';
import type { Schema } from '../values/json';
import { documentUri } from '../values/uri';
import type { FeatureSet } from './feature';
import { programOf } from './program';
import { linkInEngine } from './sharing';
import { createValidator, type KernelValidator } from './validator';

/** What the calls of an engine work on. */
export interface EngineState {
  readonly settings: Settings;
  readonly hooks: FeatureSet;
  /** Both are replaced when a document is removed, so that earlier validators keep their meaning. */
  registry: Registry;
  planners: Map<string, Planner>;
}

export type Located = Pick<CompileOptions, 'baseUri'>;

export interface KernelEngine<Self> {
  readonly dialects: readonly Dialect[];
  /** Makes a document known under its own identifier, under `uri`, and under any aliases. */
  add(schema: Schema, uri?: string, options?: { aliases?: readonly string[] }): Self;
  /** Forgets the document of a URI, so that another can take its place. Validators that were made before keep their meaning. */
  remove(uri: string): Self;
}

function checkedSettings({ features }: FeatureSet, ...sets: (EngineOptions | undefined)[]): Settings {
  const settings = toSettings(...sets);
  for (const feature of features) feature.checkOptions?.(settings);
  return settings;
}

export function rootOf({ registry, settings }: EngineState, schemaOrUri: Schema | string, options?: Located): Root {
  return findRoot(registry, schemaOrUri, options?.baseUri ?? settings.baseUri);
}

function createEngineState(hooks: FeatureSet, options: EngineOptions | undefined): EngineState {
  const settings = checkedSettings(hooks, options);
  const registry = new (hooks.Registry ?? Registry)(new Catalog(settings, hooks));
  const schemas = settings.schemas ?? {};
  for (const [uri, schema] of Object.entries(schemas)) addDocument(registry, schema, Array.isArray(schemas) ? '' : uri);
  return { settings, hooks, registry, planners: new Map() };
}

function addDocument(registry: Registry, schema: Schema, uri: string, aliases: readonly string[] = []): void {
  const complaint = problemOfSchema(schema);
  if (complaint) throw new SchemaError('invalid-schema', complaint, { place: { document: uri, pointer: '' } });
  withinStack(() => registry.add(schema, documentUri(uri), aliases.map(documentUri)));
}

function compileLinked(
  engine: EngineState,
  schemaOrUri: Schema | string,
  settings: Settings,
  link: typeof linkAlone,
): KernelValidator {
  for (const feature of engine.hooks.features) feature.beforeCompile?.(engine, schemaOrUri, settings);
  return withinStack(() => {
    const root = rootOf(engine, schemaOrUri, settings);
    expectSchema(root.node);
    return createValidator(programOf(link(root, settings), settings));
  });
}

/** Compiles a schema in an engine of its own, which has no other schemas to share plans with. */
export function compileWith(
  hooks: FeatureSet,
  schemaOrUri: Schema | string,
  options: EngineOptions | undefined,
): KernelValidator {
  const engine = createEngineState(hooks, options);
  return compileLinked(engine, schemaOrUri, engine.settings, linkAlone);
}

export function compileIn(
  engine: EngineState,
  schemaOrUri: Schema | string,
  options?: CompileOptions,
): KernelValidator {
  const settings = options ? checkedSettings(engine.hooks, engine.settings, options) : engine.settings;
  return compileLinked(engine, schemaOrUri, settings, (root) => linkInEngine(engine, root, settings, options ?? {}));
}

/** An engine with some features. Its type is for the caller to state. */
export function createEngineWith<Engine>(hooks: FeatureSet, options: EngineOptions | undefined): Engine {
  const state = createEngineState(hooks, options);
  const engine: KernelEngine<unknown> & { compile: unknown } = {
    dialects: state.registry.catalog.dialects,
    add(schema, uri = '', { aliases = [] } = {}) {
      addDocument(state.registry, schema, uri, aliases);
      return engine;
    },
    remove(uri) {
      Object.assign(state, { registry: withoutDocument(state.registry, documentUri(uri)), planners: new Map() });
      return engine;
    },
    compile: (schemaOrUri: Schema | string, own?: CompileOptions) => compileIn(state, schemaOrUri, own),
  };
  for (const feature of hooks.features) Object.assign(engine, feature.engineCalls?.(state));
  return engine as Engine;
}
