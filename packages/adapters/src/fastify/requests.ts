import { type EngineOptions, LimitError, type NormalizeOptions, type Schema, SchemaError } from '@polyschema/core';
import { type AjvError, toAjvErrors } from '../ajv/errors';
import { engineFor, type SharedSchemas } from './engine';

/** The part of Fastify's `ajv` option that has a meaning here. */
export interface AjvSettings {
  readonly customOptions?: {
    readonly useDefaults?: boolean | 'empty';
    readonly coerceTypes?: boolean | 'array';
    readonly removeAdditional?: boolean | 'all' | 'failing';
    readonly allErrors?: boolean;
  };
}

/** It fails with `false` and not with `{ error }`, which a caller of `request.validateInput` would take for a pass. */
interface RequestValidator {
  (data: unknown): boolean | { value: unknown };
  errors: AjvError[] | null;
}

/** Fastify lays new headers over the raw ones, so a header can only be removed from those. */
function replaceMembers(target: Record<string, unknown>, source: object): true {
  for (const name of Object.keys(target)) if (!Object.hasOwn(source, name)) delete target[name];
  Object.assign(target, source);
  return true;
}

export function requestCompiler(shared: SharedSchemas, options: EngineOptions & NormalizeOptions, ajv?: AjvSettings) {
  const { useDefaults = true, coerceTypes = 'array', removeAdditional = true, allErrors } = ajv?.customOptions ?? {};
  const changes = {
    defaults: options.defaults ?? useDefaults !== false,
    coerce: options.coerce ?? coerceTypes,
    removeAdditional: options.removeAdditional ?? (removeAdditional === 'failing' || removeAdditional),
    strip: options.strip,
    firstError: options.firstError ?? !allErrors,
  };
  if (options.strip && !options.mode) throw new SchemaError('invalid-option', `"strip" needs mode: 'write'`);
  const engine = engineFor(shared, options);

  return ({ schema, httpPart }: { schema: Schema; httpPart?: string }): RequestValidator => {
    const { normalize } = engine.compile(schema);

    function validate(data: unknown): ReturnType<RequestValidator> {
      try {
        const { valid, errors, value } = normalize(data, changes);
        validator.errors = valid ? null : toAjvErrors(errors);
        if (!valid) return false;
        return httpPart === 'headers' ? replaceMembers(data as Record<string, unknown>, value as object) : { value };
      } catch (error) {
        // Data past a limit is the client's fault, and must not become a 500.
        if (!(error instanceof LimitError)) throw error;
        const message = `cannot be checked: ${error.message}`;
        validator.errors = [{ instancePath: '', schemaPath: '#', keyword: error.limit, params: {}, message }];
        return false;
      }
    }

    const validator: RequestValidator = Object.assign(validate, { errors: null });
    return validator;
  };
}
