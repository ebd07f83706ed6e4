/** Cases in the official suite's layout, as parsed JSON by path: `tests/draft7/type.json`, `remotes/integer.json`. */
export interface Suite {
  /** What reports call it. */
  readonly name: string;
  readonly files: Readonly<Record<string, unknown>>;
  /** Files whose data depends on how a number is spelt, read again with an `ExactNumber` for each. They run with `exactNumbers`. */
  readonly exactFiles?: Readonly<Record<string, unknown>>;
}

export const KINDS = ['required', 'optional', 'format', 'annotation', 'output'] as const;
export type Kind = (typeof KINDS)[number];

/** A suite, a baseline or the options of a run cannot be used. A case that fails is no error: it is in the report. */
export class ConformanceError extends Error {
  override readonly name = 'ConformanceError';
}

export function messageOf(error: unknown): string {
  // Under Jest, Node's own errors are of another realm, and so no instances of `Error`.
  return String((error as Error | undefined)?.message ?? error);
}
