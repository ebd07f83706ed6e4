import {
  LimitError,
  type NormalizeOptions,
  type NormalizeResult,
  type ValidateOptions,
  type Validator,
} from '@polyschema/core';
import { jsonEqual } from '@polyschema/core/toolkit';
import type { AjvError } from '../ajv/errors';
import type { Explain } from './explanation';

/** Where a part of a request stands. `request.validateInput` gives none. */
interface Part {
  readonly parentData: Record<string, unknown>;
  readonly parentDataProperty: string;
}

/** It fails with `false` and not with `{ error }`, which a caller of `request.validateInput` would take for a pass. */
type Outcome = boolean | { value: unknown };

export interface RequestValidator {
  (data: unknown, part?: Part): Outcome | Promise<Outcome>;
  errors: AjvError[] | null;
}

/** Fastify lays new headers over the raw ones, so a header can only be removed from those. */
function replaceMembers(target: Record<string, unknown>, source: object): void {
  for (const name of Object.keys(target)) if (!Object.hasOwn(source, name)) delete target[name];
  Object.assign(target, source);
}

export function requestValidator(
  { normalize, normalizeAsync, isAsync }: Validator,
  changes: NormalizeOptions & ValidateOptions,
  explain: Explain,
  httpPart: string | undefined,
): RequestValidator {
  const [forPart, forInput] = [
    { ...changes, inPlace: changes.inPlace ?? true },
    { ...changes, inPlace: false },
  ];

  function conclude(
    { valid, errors, value }: NormalizeResult<unknown>,
    data: unknown,
    part: Part | undefined,
  ): Outcome {
    validator.errors = valid ? null : explain(errors, value);
    if (!valid || value === data) return valid;
    if (httpPart === 'headers') replaceMembers(data as Record<string, unknown>, value as object);
    else if (part?.parentData) part.parentData[part.parentDataProperty] = value;
    else if (!jsonEqual(value, data)) return { value };
    return true;
  }

  /** Data past a limit is the client's fault, and must not become a 500. */
  function refuse(error: unknown): false {
    if (!(error instanceof LimitError)) throw error;
    const message = `cannot be checked: ${error.message}`;
    validator.errors = [{ instancePath: '', schemaPath: '#', keyword: error.limit, params: {}, message }];
    return false;
  }

  function validate(data: unknown, part?: Part): Outcome {
    try {
      return conclude(normalize(data, part?.parentData ? forPart : forInput), data, part);
    } catch (error) {
      return refuse(error);
    }
  }

  // Fastify reads `errors` a turn after the promise settles, when those of another request may be there.
  async function validateLater(data: unknown, part?: Part): Promise<Outcome> {
    const result = await normalizeAsync(data, part?.parentData ? forPart : forInput).catch((error) => ({ error }));
    // Fastify would answer any other rejection with a 400.
    if ('error' in result && !(result.error instanceof LimitError))
      throw Object.assign(result.error, { statusCode: 500 });
    const outcome = 'error' in result ? refuse(result.error) : conclude(result, data, part);
    if (outcome === false && part?.parentData) return Promise.reject(validator.errors);
    return outcome;
  }

  // By `schemaEnv` Fastify knows a validator that takes a `Part`.
  const validator: RequestValidator = Object.assign(isAsync ? validateLater : validate, {
    errors: null,
    schemaEnv: {},
  });
  return validator;
}
