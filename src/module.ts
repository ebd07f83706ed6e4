import { type GeneratedModule, generateModule as generate, type ModuleOptions, type Validator } from '@polyschema/core';
import { formatSources } from '@polyschema/formats/sources';

/** Writes a validator as a module that needs no `eval`, and that carries the built-in formats it uses. */
export function generateModule(validator: Validator<unknown>, options?: ModuleOptions): GeneratedModule {
  return generate(validator, { sources: formatSources, ...options });
}
