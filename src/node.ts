import type { ValidationResult, Validator } from '@polyschema/core';
import { type LoadOptions, loadSchema as loadWithDialects, type SchemaSource } from '@polyschema/node';
import { withDefaults } from './all-in-one';

export * from '@polyschema/node';

/** Loads a schema and all that it refers to, checks each against its meta-schema, and compiles. It knows all `dialects`. */
export function loadSchema<Data = unknown>(source: SchemaSource, options?: LoadOptions): Promise<Validator<Data>> {
  return loadWithDialects(source, withDefaults(options));
}

/** Loads, checks and validates in one call. For more than one document, keep what `loadSchema` gives. */
export async function loadAndValidate(
  source: SchemaSource,
  data: unknown,
  options?: LoadOptions,
): Promise<ValidationResult> {
  return (await loadSchema(source, options)).validate(data);
}
