import type { ErrorObject } from './types';

/** What the promise of an `$async` schema is rejected with, and what an asynchronous keyword may throw. */
export class ValidationError extends Error {
  readonly ajv = true;
  readonly validation = true;

  constructor(readonly errors: Partial<ErrorObject>[]) {
    super('validation failed');
  }
}

/** It also knows that of another copy of this package, and Ajv's own. */
export function isValidationError(error: unknown): error is ValidationError {
  const { ajv, validation, errors } = Object(error);
  return ajv === true && validation === true && Array.isArray(errors);
}

export class MissingRefError extends Error {
  /** The reference, resolved against its base. */
  readonly missingRef: string;
  /** The same without its fragment. */
  readonly missingSchema: string;

  constructor(resolver: { resolve(base: string, ref: string): string }, baseId: string, ref: string, message?: string) {
    super(message ?? `can't resolve reference ${ref} from id ${baseId || '#'}`);
    this.missingRef = resolver.resolve(baseId, ref.replace(/#\/?$/, ''));
    this.missingSchema = this.missingRef.replace(/#.*/s, '');
  }
}

export function unsupported(what: string, advice: string): Error {
  return new Error(`${what} is not supported by Polyschema, which stands in for Ajv here. ${advice}`);
}
