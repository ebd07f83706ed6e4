import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { createEngine, type Engine, type EngineOptions, type Schema, type Validator } from '@polyschema/core';
import { type EngineFlags, engineOptionsFrom } from './engine-options';

export interface LoadedSchema {
  /** It holds the schema and all that the schema refers to. */
  readonly engine: Engine;
  /** What the engine was made with. */
  readonly options: EngineOptions;
  /** The schema's name in the engine, with its fragment if it has one. */
  readonly uri: string;
  /** The whole document that the schema is in. */
  readonly document: Schema;
  readonly validator: Validator;
}

/** Loads the schema at a path or URL, which may end in a `#fragment`. */
export async function openSchema(location: string, flags: EngineFlags): Promise<LoadedSchema> {
  const options = await engineOptionsFrom(flags);
  const [path = '', fragment] = location.split('#');
  const document = JSON.parse(readFileSync(path, 'utf8'));
  const engine = createEngine(options).add(document, pathToFileURL(path).href);
  const uri = pathToFileURL(path).href + (fragment ? `#${fragment}` : '');
  return { engine, options, uri, document, validator: engine.compile(uri) };
}
