import type { ValidationIssue } from './issue';
import { isObject } from './json';
import { isStackOverflow, type Limits, STACK_EXHAUSTED } from './limits';
import type { SchemaWarning } from './warning';

export type SchemaErrorCode =
  | 'invalid-schema'
  | 'invalid-keyword-value'
  | 'invalid-pattern'
  | 'unknown-dialect'
  | 'unknown-vocabulary'
  | 'unresolved-reference'
  | 'reference-loop'
  | 'duplicate-uri'
  | 'load-failed'
  | 'keyword-threw'
  | 'invalid-option'
  | 'asynchronous-schema'
  | 'missing-feature'
  | 'strict'
  | 'duplicate-definition'
  | 'unknown-definition'
  | 'cannot-rewrite';

/** A place in a schema document. */
export interface SchemaPlace {
  /** The URI that the document was added or fetched under, or else its own; empty if it has neither. */
  readonly document: string;
  /** A JSON Pointer from the root of the document. */
  readonly pointer: string;
}

interface SchemaErrorDetails {
  place?: SchemaPlace;
  cause?: unknown;
  missing?: MissingDocument;
  errors?: readonly ValidationIssue[];
  warnings?: readonly SchemaWarning[];
}

/** A document that a schema needs and the engine does not have. */
export interface MissingDocument {
  readonly uri: string;
  /** The reference as the schema spells it. */
  readonly reference: string;
}

export const BRAND = /* @__PURE__ */ Symbol.for('polyschema.exception');

/** A program may load the engine both as an ES module and as CommonJS. An exception of either is an instance in both. */
export class EngineError extends Error {
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it is the class that is asked about.
    const { prototype } = this as { prototype: EngineError };
    if (!isObject(value)) return false;
    if (Object.prototype.isPrototypeOf.call(prototype, value)) return true;
    return Object.hasOwn(prototype, BRAND) && Reflect.get(value, BRAND) === Reflect.get(prototype, BRAND);
  }
}

/** A schema, or the set-up of an engine, cannot work. */
export class SchemaError extends EngineError {
  /** @internal */
  get [BRAND](): string {
    return 'SchemaError';
  }

  override readonly name = 'SchemaError';
  declare readonly code: SchemaErrorCode;
  /** The message without its place. */
  declare readonly reason: string;
  /** Undefined only if no schema is to blame. */
  declare readonly place: SchemaPlace | undefined;
  /** The place as one text: `document#pointer`. */
  declare readonly location: string | undefined;
  declare readonly missing: MissingDocument | undefined;
  /** What the meta-schemas found, with `checkSchemas`. */
  declare readonly errors: readonly ValidationIssue[] | undefined;
  /** All that `strict` refuses. */
  declare readonly warnings: readonly SchemaWarning[] | undefined;

  constructor(
    code: SchemaErrorCode,
    reason: string,
    { place, cause, missing, errors, warnings }: SchemaErrorDetails = {},
  ) {
    const location = place && `${place.document}#${place.pointer}`;
    super(location ? `${reason} (at ${location})` : reason, cause === undefined ? {} : { cause });
    Object.assign(this, { code, reason, place, location, missing, errors, warnings });
  }
}

/** A schema or a document is beyond one of the engine's `limits`. */
export class LimitError extends EngineError {
  /** @internal */
  get [BRAND](): string {
    return 'LimitError';
  }

  override readonly name = 'LimitError';
  readonly code = 'limit-exceeded';
  readonly limit: keyof Limits;

  constructor(limit: keyof Limits, reason: string) {
    super(`${reason} (limits.${limit})`);
    this.limit = limit;
  }
}

/** The depth limit comes first by default, but a caller may have raised it or used up much of the stack. */
export function asLimitError(error: unknown): unknown {
  return isStackOverflow(error) ? new LimitError('maxDepth', STACK_EXHAUSTED) : error;
}

export function withinStack<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw asLimitError(error);
  }
}

export function describeCause(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}

/** Names the keyword and its place in whatever its code threw. The engine's own exceptions pass through. */
export function blameKeyword(name: string, place: SchemaPlace, cause: unknown): unknown {
  if (cause instanceof LimitError || cause instanceof SchemaError || isStackOverflow(cause)) return cause;
  return new SchemaError('keyword-threw', `The keyword "${name}" failed: ${describeCause(cause)}`, { place, cause });
}
