import type { KeywordIssue } from './issue';
import { isObject, type JsonObject, type TypeName } from './json';
import type { RegexEngine } from './pattern';
import type { Path } from './pointer';
import type { Run } from './run';

export interface ValidateContext {
  /** The schema that holds the keyword, for reading its siblings. */
  readonly schema: JsonObject;
  /** Whether data passes the subschema at this path in the keyword's value. */
  matches(data: unknown, ...path: Path): boolean;
  /** The option `regex`, for a keyword that builds regular expressions from the data. */
  readonly regex?: RegexEngine;
  /** What the call was given as its option `context`, such as a transaction. */
  // biome-ignore lint/suspicious/noExplicitAny: only the keyword's author knows what its callers pass.
  readonly context?: any;
}

/** What a keyword that is `contextual` is also told. */
export interface DataContext {
  /** The array or object that holds the value; undefined for the root. */
  // biome-ignore lint/suspicious/noExplicitAny: only the keyword's author knows what the data around it is.
  readonly parent: any;
  // biome-ignore lint/suspicious/noExplicitAny: likewise.
  readonly root: any;
  /** The names and indexes that lead from the root to the value. */
  readonly path: Path;
}

/** What is needed at run time of a keyword that has a function. */
export interface CallableKeyword {
  readonly name: string;
  readonly appliesTo?: TypeName | readonly TypeName[];
  readonly contextual?: boolean;
  readonly async?: boolean;
  readonly exactNumbers?: boolean;
  readonly message?: string | { describe(value: unknown): string }['describe'];
  validate?(value: unknown, data: unknown, context: never): unknown;
  transform?(value: unknown, data: unknown, context: never): unknown;
}

/** One use of such a keyword. `Test` is how the caller names a subschema. */
export interface KeywordCall<Test> {
  readonly definition: CallableKeyword;
  /** The schema that holds the keyword. */
  readonly holder: JsonObject;
  /** The keyword's value. */
  readonly value: unknown;
  /** By the JSON text of their path inside the keyword's value. */
  readonly schemas: ReadonlyMap<string, Test>;
  readonly regex?: RegexEngine;
  /** Turns what went wrong inside the keyword into an exception that names it and its place. */
  blame(cause: unknown): unknown;
}

export function isPromise(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Gives the result of a function of the user's, unless that is a promise, which would count as true. */
export function refusePromise(result: unknown): unknown {
  if (isPromise(result)) throw new Error('it returned a promise, but is not declared "async"');
  return result;
}

/** What the keyword finds wrong; undefined if the data passes. */
export function callKeyword<Test>(
  call: KeywordCall<Test>,
  data: unknown,
  depth: number,
  run: Run,
  passes: (test: Test, data: unknown, depth: number, run: Run) => boolean,
): readonly KeywordIssue[] | undefined {
  const { definition, holder, value, schemas, regex } = call;
  const { wide, places, questions } = run;
  if (wide?.excludes(definition.appliesTo, data)) return undefined;
  const enter = places?.partsOf(data, depth, run);

  function matches(part: unknown, ...path: Path): boolean {
    const test = schemas.get(JSON.stringify(path.map(String)));
    if (test === undefined) throw new Error(`it declares no subschema at ${JSON.stringify(path)}`);
    enter?.(part);
    return passes(test, part, depth + 1, run);
  }

  try {
    const own = { schema: holder, matches, regex, context: run.context };
    const context = definition.contextual && places ? Object.assign(places.contextAt(depth, data), own) : own;
    const given = wide ? wide.argumentFor(call, data) : data;
    const result = definition.async
      ? questions?.ofKeyword(call, given, context)
      : definition.validate?.(value, given, context as never);
    if (result === true) return undefined;
    refusePromise(result);
    if (Array.isArray(result)) return result.length > 0 ? result : undefined;
    return [typeof result === 'string' ? { message: result } : isObject(result) ? result : {}];
  } catch (cause) {
    throw call.blame(cause);
  }
}
