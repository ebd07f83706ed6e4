import { asLimitError, LimitError } from './exceptions';
import type { JsonObject, TypeName } from './json';
import type { DataContext, KeywordCall, ValidateContext } from './keyword-call';
import { tooDeepMessage } from './limits';

/**
 * How values are read, and the state of the call that is under way. The validators that share rules share this too, since
 * generated code closes over it. Each call starts with a state of its own, and puts back that of a call around it.
 */
export interface Run extends CallState {
  readonly maxDepth: number;
  tooDeep(): never;
  exotic: ExoticObjects;
  /** Set where some values that are no finite doubles count as numbers. */
  wide: WideNumbers | undefined;
  /** Set where inherited members count. It gives what an object has under a name beyond its own members. */
  inheritedValue: ((object: JsonObject, name: string) => unknown) | undefined;
  /** Set where a keyword asks where its value stands. */
  startPlaces: ((root: unknown) => Places) | undefined;
  /** Set once a back end has shown that it can generate code here. */
  writer: unknown;
  /** Whether the evaluator has ever met a key such as "0". It changes how objects are read, never the verdict. */
  sawIndex: boolean;
}

export interface CallState {
  /** How many guarded rules the call has entered. */
  ticks: number;
  /** What was costly to find out, by who asked and about which value. */
  memo: Map<unknown, Map<unknown, unknown>> | undefined;
  places: Places | undefined;
  questions: Questions | undefined;
  /** The call's option `context`. */
  context: unknown;
  /** What the plans that the call needs are counted against. */
  account: Account;
}

/** How many subschemas one compiled schema has needed beyond those of its documents. */
export interface Account {
  subschemas: number;
}

/** Compares the objects that are more than their members, such as dates and maps. */
export interface ExoticObjects {
  equal(a: JsonObject, b: JsonObject): boolean;
  /** Texts that equal objects share, in any order. */
  scalarsIn(object: object): string[];
}

/** What a step demands of a number that its ordinary check cannot judge. */
export interface NumberCheck {
  readonly test: 'number' | 'integer' | 'integerAsWritten' | 'min' | 'above' | 'max' | 'below' | 'multiple';
  readonly operand: string;
}

/** The numbers that are no finite doubles: big integers, `ExactNumber`s and the infinities. */
export interface WideNumbers {
  /** Whether the first two count. Otherwise only the infinities do. */
  readonly isExact: boolean;
  has(value: unknown): boolean;
  /** Whether two values that are not the same are one number. */
  equal(a: unknown, b: unknown): boolean;
  /** A text that equal numbers share, in whichever form they come. */
  keyOf(value: unknown): string | undefined;
  numeralOf(value: unknown): string;
  /** A number as the double that stands for just it, if there is one. Any other value stays. */
  narrow(value: unknown): unknown;
  /** A check of the type fails whatever is no number. The other checks pass it, as their keywords do. */
  holds(check: NumberCheck, value: unknown): boolean;
  /** Whether a value that JSON has no form for is none of those that a keyword applies to. */
  excludes(appliesTo: TypeName | readonly TypeName[] | undefined, value: unknown): boolean;
  /** What the function of a keyword gets for a value. */
  argumentFor(call: KeywordCall<unknown>, value: unknown): unknown;
  /** What a format for numbers gets: a double, and the numeral of a wide number. Undefined for what is no number. */
  formatArguments(value: unknown): unknown[] | undefined;
}

/** Where a value stands in the data. */
export interface Place {
  /** The place of the array or object that holds it, that container itself, and its key there. */
  readonly outer: Place | undefined;
  readonly container: unknown;
  readonly key: string | number;
}

/** Where the values that a call is looking at stand in the data. */
export interface Places {
  /** By depth, down to the current value. */
  readonly stack: Place[];
  /** Notes the place of a part, which lies at `depth`. Without a key, it has the place of what it was derived from. */
  note(depth: number, container: unknown, key?: string | number): void;
  contextAt(depth: number, data: unknown): DataContext;
  /** Gives the function that notes the place of a part which a keyword picks from its value. */
  partsOf(data: unknown, depth: number, run: Run): (part: unknown) => void;
  /** A keyword may judge one value differently at two places, so a verdict is remembered under this. */
  keyOf(data: unknown, depth: number): string;
}

/** Each gives the answer of an asynchronous function, or true while there is none. */
export interface Questions {
  ofFormat(test: (...args: never[]) => unknown, data: unknown, args: unknown[]): unknown;
  ofKeyword(call: KeywordCall<unknown>, data: unknown, context: ValidateContext & Partial<DataContext>): unknown;
  /** Does some work with the answers that there are, and starts no question for it. */
  withoutAsking<Result>(work: () => Result): Result;
}

export function createRun(maxDepth: number): Run {
  return {
    maxDepth,
    tooDeep() {
      throw new LimitError('maxDepth', tooDeepMessage(maxDepth));
    },
    exotic: { equal: Object.is, scalarsIn: () => [] },
    wide: undefined,
    inheritedValue: undefined,
    startPlaces: undefined,
    writer: undefined,
    sawIndex: false,
    ticks: 0,
    memo: undefined,
    places: undefined,
    questions: undefined,
    context: undefined,
    account: { subschemas: 0 },
  };
}

/** Does the work of one call on some data, with a state of its own. A keyword may make a call inside another. */
export function inCall<Data, Result>(
  { run, account }: { readonly run: Run; readonly account: Account },
  data: Data,
  work: (data: Data) => Result,
): Result {
  const { ticks, memo, places, account: outer } = run;
  run.ticks = 0;
  run.memo = undefined;
  run.places = run.startPlaces?.(data);
  run.account = account;
  try {
    return work(data);
  } catch (error) {
    throw asLimitError(error);
  } finally {
    run.ticks = ticks;
    run.memo = memo;
    run.places = places;
    run.account = outer;
  }
}
