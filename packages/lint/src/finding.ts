import type { Dialect, EngineOptions, Subschema } from '@polyschema/core';

export interface LintContext {
  /** All that the engine knows. */
  readonly dialects: readonly Dialect[];
  readonly options: Readonly<EngineOptions>;
  /** Whether this is the subschema that is being compiled or checked. */
  readonly isRoot: boolean;
  /** What a reference leads to, or undefined if that is nothing. */
  resolve(reference: string, from: Subschema): Subschema | undefined;
}

/** Something in a schema that is allowed, but is seldom what its author meant. */
export interface Finding {
  readonly code: string;
  /** Names the cause, and says what to do. */
  readonly message: string;
  /** From the subschema to the culprit. */
  readonly path: readonly string[];
  /** Whether the schema checks less than it says. */
  readonly checksLess: boolean;
}

export function finding(code: string, path: readonly string[], checksLess: boolean, message: string): Finding {
  return { code, message, path, checksLess };
}
