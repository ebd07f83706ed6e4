import type { Decoder, Format } from '../base/format';
import type { KeywordIssue } from '../base/issue';
import type { JsonObject } from '../base/json';
import type { Path } from '../base/pointer';

/** Any accepted shape of a format as one function. */
export function formatTest(format: Format): (data: never) => boolean {
  const check = typeof format === 'object' && !(format instanceof RegExp) ? format.validate : format;
  if (typeof check === 'function') return check;
  if (check === true) return () => true;
  // The flags g and y would carry a position from one call to the next.
  const regex =
    typeof check === 'string' ? new RegExp(check, 'u') : new RegExp(check, check.flags.replace(/[gy]/g, ''));
  return (data) => regex.test(data);
}

/** Runs decoders one after another; undefined if one of them cannot, which it may also say by throwing. */
export function decodeWith(decoders: readonly Decoder[], text: string): unknown {
  let content: unknown = text;
  try {
    for (const decode of decoders) content = content === undefined ? content : decode(content as string);
    return content;
  } catch {
    return undefined;
  }
}

export interface ValidateContext {
  /** The schema that holds the keyword, for reading its siblings. */
  readonly schema: JsonObject;
  /** Whether data passes the subschema at this path in the keyword's value. */
  matches(data: unknown, ...path: Path): boolean;
}

/** What is needed at run time of a keyword that has a `validate` function. */
export interface CallableKeyword {
  readonly name: string;
  readonly message?: string | { describe(value: unknown): string }['describe'];
  validate?(value: unknown, data: unknown, context: ValidateContext): unknown;
}

/** One use of such a keyword. `Test` is how the caller names a subschema. */
export interface KeywordCall<Test> {
  readonly definition: CallableKeyword;
  /** The schema that holds the keyword. */
  readonly holder: JsonObject;
  /** By the JSON text of their path inside the keyword's value. */
  readonly schemas: ReadonlyMap<string, Test>;
  /** Turns what went wrong inside the keyword into an exception that names it and its place. */
  blame(cause: unknown): unknown;
}

/** What the keyword finds wrong; undefined if the data passes. */
export function callKeyword<Test>(
  { definition: keyword, holder: schema, schemas: subschemas, blame }: KeywordCall<Test>,
  data: unknown,
  depth: number,
  passes: (test: Test, data: unknown, depth: number) => boolean,
): readonly KeywordIssue[] | undefined {
  try {
    const result: unknown = keyword.validate?.(schema[keyword.name], data, {
      schema,
      matches(value, ...path) {
        const test = subschemas.get(JSON.stringify(path.map(String)));
        if (test === undefined) throw new Error(`it declares no subschema at ${JSON.stringify(path)}`);
        return passes(test, value, depth + 1);
      },
    });
    if (result === true) return undefined;
    if (result instanceof Promise) throw new Error('it returned a promise, but validation is synchronous');
    if (Array.isArray(result)) return result.length > 0 ? result : undefined;
    if (typeof result === 'string') return [{ message: result }];
    return [typeof result === 'object' && result !== null ? result : {}];
  } catch (cause) {
    throw blame(cause);
  }
}
