export interface Limits {
  /** Levels of nesting in data and in schemas, and references followed in a row. */
  maxDepth: number;
  /** Errors in one result; more are cut, and the result says `truncated`. */
  maxErrors: number;
  /** Subschemas in one document, and in one compiled schema. */
  maxSubschemas: number;
  /** Work in one call of `annotate`, `output` or `normalize`, beyond applying each subschema to each value. */
  maxSteps: number;
  /** Documents that one call of `load` fetches. */
  maxDocuments: number;
  /** Calls of asynchronous keywords and formats that one call of a validator has open at a time. */
  maxConcurrentCalls: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxDepth: 1000,
  maxErrors: 1000,
  maxSubschemas: 300_000,
  maxSteps: 300_000,
  maxDocuments: 1000,
  maxConcurrentCalls: 1000,
};

export const STACK_EXHAUSTED = 'The schema or the data is nested too deeply for the call stack';

export function tooDeepMessage(maxDepth: number): string {
  return `A value is nested more than ${maxDepth} levels deep, or contains itself`;
}

export function isStackOverflow(error: unknown): boolean {
  return (
    (error instanceof RangeError && /stack/i.test(error.message)) ||
    (error instanceof Error && error.name === 'InternalError')
  );
}
