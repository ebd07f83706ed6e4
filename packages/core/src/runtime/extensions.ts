import type { Decoder, Format } from '../base/format';
import type { KeywordIssue } from '../base/issue';
import type { JsonObject, TypeName } from '../base/json';
import type { RegexEngine } from '../base/pattern';
import type { Path } from '../base/pointer';
import { isWide, numberHolds, numeralOf } from './numbers';
import { notePlace, type Place, pathTo } from './places';
import { answerTo, questionKey } from './questions';
import type { DataModel, Run } from './run';

/** Any accepted shape of a format as one function. */
export function formatTest(format: Format): (data: never) => boolean {
  const check = typeof format === 'object' && !(format instanceof RegExp) ? format.validate : format;
  if (typeof check === 'function') return check as (data: never) => boolean;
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

/** The verdict of a format that is asynchronous, or that gets wide numbers. Those come as a double and their numeral. */
export function formatPasses(test: (...args: never[]) => unknown, isAsync: boolean, data: unknown, run: Run): boolean {
  const isOrdinary = typeof data === 'string' || Number.isFinite(data);
  if (!isOrdinary && !isWide(data, run)) return true;
  const check = () => test(...((isOrdinary ? [data] : [Number(numeralOf(data)), numeralOf(data)]) as never[]));
  return !!(isAsync
    ? answerTo(run, (test as { origin?: unknown }).origin ?? test, questionKey(run, data), test, check)
    : check());
}

export interface ValidateContext {
  /** The schema that holds the keyword, for reading its siblings. */
  readonly schema: JsonObject;
  /** Whether data passes the subschema at this path in the keyword's value. */
  matches(data: unknown, ...path: Path): boolean;
  /** The option `regex`, for a keyword that builds regular expressions from the data. */
  readonly regex?: RegexEngine;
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

export function dataContextAt(run: Run, depth: number): DataContext {
  const place = (run.places as Place[])[depth] as Place;
  return { parent: place.container, root: place.root, path: pathTo(place) };
}

/** What is needed at run time of a keyword that has a function. */
export interface CallableKeyword {
  readonly name: string;
  readonly appliesTo?: TypeName | readonly TypeName[];
  readonly contextual?: boolean;
  readonly async?: boolean;
  readonly message?: string | { describe(value: unknown): string }['describe'];
  validate?(value: unknown, data: unknown, context: never): unknown;
  transform?(value: unknown, data: unknown, context: never): unknown;
}

/** One use of such a keyword. `Test` is how the caller names a subschema. */
export interface KeywordCall<Test> {
  readonly definition: CallableKeyword;
  /** The schema that holds the keyword. */
  readonly holder: JsonObject;
  /** By the JSON text of their path inside the keyword's value. */
  readonly schemas: ReadonlyMap<string, Test>;
  readonly regex?: RegexEngine;
  /** Turns what went wrong inside the keyword into an exception that names it and its place. */
  blame(cause: unknown): unknown;
}

/** Whether a keyword for numbers is for a value that JSON has no form for. */
export function isForWide({ appliesTo }: CallableKeyword, data: unknown, model: DataModel): boolean {
  const test = [appliesTo].flat().includes('number') ? 'number' : 'integer';
  return appliesTo === undefined || numberHolds({ test, operand: '' }, data, model);
}

/** What the keyword finds wrong; undefined if the data passes. */
export function callKeyword<Test>(
  { definition, holder, schemas, blame, regex }: KeywordCall<Test>,
  data: unknown,
  depth: number,
  run: Run,
  passes: (test: Test, data: unknown, depth: number) => boolean,
): readonly KeywordIssue[] | undefined {
  const isJson =
    typeof data === 'string' || typeof data === 'object' || typeof data === 'boolean' || Number.isFinite(data);
  if (!isJson && !isForWide(definition, data, run)) return undefined;
  const { places } = run;
  const place = places?.[depth];
  const value = holder[definition.name];

  function matches(part: unknown, ...path: Path): boolean {
    const test = schemas.get(JSON.stringify(path.map(String)));
    if (test === undefined) throw new Error(`it declares no subschema at ${JSON.stringify(path)}`);
    if (place) {
      // The function does not say where a part came from, so that is told by its value.
      const keys: (string | number)[] = Array.isArray(data) ? Array.from(data.keys()) : Object.keys(Object(data));
      const key = typeof data === 'object' ? keys.find((each) => (data as JsonObject)[each] === part) : undefined;
      run.places = places;
      (places as Place[])[depth] = place;
      notePlace(run, depth + 1, data, key);
    }
    return passes(test, part, depth + 1);
  }

  try {
    const around = definition.contextual ? dataContextAt(run, depth) : undefined;
    const validate = (context: object) =>
      definition.validate?.(value, data, (around ? Object.assign(context, around) : context) as never);
    const result = !definition.async
      ? validate({ schema: holder, matches, regex })
      : answerTo(run, definition, questionKey(run, data, value, around?.path), holder, (answer) => {
          const fromHolder = (part: unknown) => ({
            get() {
              answer.holder = holder;
              return part;
            },
          });
          return validate(
            Object.defineProperties({ regex }, { schema: fromHolder(holder), matches: fromHolder(matches) }),
          );
        });
    if (result === true) return undefined;
    if (result instanceof Promise) throw new Error('it returned a promise, but is not declared "async"');
    if (Array.isArray(result)) return result.length > 0 ? result : undefined;
    if (typeof result === 'string') return [{ message: result }];
    return [typeof result === 'object' && result !== null ? result : {}];
  } catch (cause) {
    throw blame(cause);
  } finally {
    // The function may have called this validator again.
    run.places = places;
  }
}
