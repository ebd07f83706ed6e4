import {
  type EngineOptions,
  type GeneratedModule,
  generateModule as generate,
  type ModuleOptions,
  restoreValidator as restore,
  type Validator,
} from '@polyschema/core';
import { adviseOnFormat } from '@polyschema/formats';
import { formatSources } from '@polyschema/formats/sources';

/** Writes a validator as a module that needs no `eval`, and that carries the built-in formats it uses. */
export function generateModule(validator: Validator<unknown>, options?: ModuleOptions): GeneratedModule {
  return generate(validator, { sources: formatSources, ...options });
}

/** The validator that an emitted module carries. Only such modules call this. */
export function restoreValidator(schema: unknown, extensions: readonly EngineOptions[]): Validator {
  return restore(schema, extensions, adviseOnFormat);
}
