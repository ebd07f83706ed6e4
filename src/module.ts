import {
  type EngineOptions,
  type GeneratedModule,
  type ModuleOptions,
  restoreValidator as restore,
  type Validator,
} from '@polyschema/core';
import { generateModules } from '@polyschema/core/toolkit';
import { adviseOnFormat } from '@polyschema/formats';
import { formatSources } from '@polyschema/formats/sources';
import { languageSources } from '@polyschema/languages/sources';
import { declareTypes } from '@polyschema/tools/declarations';

/** Writes a validator as a module that needs no `eval`, with the type of its data. It carries the built-in formats it uses. */
export function generateModule(validator: Validator<unknown>, options?: ModuleOptions): GeneratedModule {
  const sources = new Map([...formatSources, ...languageSources(), ...(options?.sources ?? [])]);
  return generateModules([{ validator }], { ...options, sources }, declareTypes).modules[0] as GeneratedModule;
}

/** The validator that an emitted module carries. Only such modules call this. */
export function restoreValidator(schema: unknown, extensions: readonly EngineOptions[]): Validator {
  return restore(schema, extensions, adviseOnFormat);
}
