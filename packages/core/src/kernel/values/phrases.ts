import type { IssueCode, IssueOf } from './issue';
import type { JsonObject } from './json';

/** How a demand relates to its value: it must *be* a string, *have* three items, or *match* a pattern. */
export type Verb = 'be' | 'have' | 'match';

export type Relation = 'at-least' | 'at-most' | 'greater-than' | 'less-than';

export type SizeUnit = 'character' | 'item' | 'matching-item' | 'property';

/** What a dialect can say about a value that is not in one of its formats. */
export interface FormatAdvice {
  /** A stable code for the cause, and the same in English. */
  readonly reason?: { readonly code: string; readonly text: string };
  readonly example: string;
}

/**
 * Every piece of text that an error message is made of. Names and values arrive quoted, and a `message` is one that
 * another phrase has made. The comments show what the English phrases give.
 */
export interface Phrases {
  /** `a string`, for a JSON type, for `date`, `function` and other types of JavaScript, or for the name of a class. */
  typeName(name: string): string;
  /** `a, b or c` */
  list(items: readonly string[], conjunction: 'and' | 'or'): string;
  /** `one of 3 more`, at the end of a list that is cut */
  more(count: number): string;

  /** `at least 3 characters`; without a unit, `at least 3` */
  amount(relation: Relation, limit: string, unit?: SizeUnit): string;
  /** `a multiple of 3` */
  multipleOf(divisor: string): string;
  /** `the pattern "^a"` */
  pattern(source: string): string;
  /** `in the format "date"` */
  format(name: string): string;
  /** `valid "base64" content` */
  content(name: string): string;
  /** `the property "a"`, `the properties "a" and "b"`, `the property "a" or "b"` */
  properties(names: readonly string[], conjunction: 'and' | 'or'): string;
  /** `unique items` */
  uniqueItems(): string;
  /** `at least 1 item that is "openid"` */
  itemsThat(amount: string, statement: string): string;
  /** `present` */
  present(): string;
  /** `absent` */
  absent(): string;

  /** `must be a string` */
  must(verb: Verb, object: string): string;
  /** `must not have the property "a"` */
  mustNot(verb: Verb, object: string): string;
  /** `…, but is 5` */
  but(message: string, verb: Verb, actual: string): string;
  /** `is a string`, or with a member as its subject `"kind" is not "parcel"`, as it stands in a subordinate clause */
  statement(subject: string | undefined, verb: Verb, object: string, isNegated: boolean): string;
  /** `it`, or `the enclosing value` where the error lies further down, as the subject of a statement */
  itself(isEnclosing: boolean): string;
  /** `has a "kind" that is "a"`, as a statement about an item */
  memberThat(name: string, statement: string): string;
  /** `… when "kind" is "parcel"`; negated, `… unless "kind" is "parcel"` */
  when(message: string, condition: string, isNegated: boolean): string;
  /** `…, because it has "a"` */
  becauseItHas(message: string, name: string): string;
  /** `… (did you mean "large"?)` */
  didYouMean(message: string, suggestion: string): string;
  /** `…: the time zone is missing`, or without a reason `… (for example "2024-01-31")` */
  formatAdvice(message: string, advice: FormatAdvice): string;
  /** `… (a "nullable" was ignored)`, with the English words that a keyword has for such a value */
  remark(message: string, text: string): string;
  /** `…, but items 0 and 2 are equal` */
  equalItems(message: string, earlier: number, later: number): string;
  /** `…; the nearest is item 2, where /name must be a string` */
  nearestItem(message: string, index: number, reason: string): string;

  /** `is not allowed` */
  notAllowed(): string;
  /** `matches a schema that it must not match`, with the name of its definition if it has one */
  forbiddenMatch(name: string | undefined): string;
  /** `is an item too many` */
  unexpectedItem(): string;
  /** `is not an allowed property` */
  unexpectedProperty(): string;
  /** `has an invalid name, which must have at most 3 characters` */
  invalidName(reason: string | undefined): string;
  /** `matches none of the alternatives: …; or …`, where `omitted` more are not shown */
  noneMatched(alternatives: readonly string[], omitted: number): string;
  /** `must match exactly one alternative, but matches several: … and …` */
  severalMatched(alternatives: readonly string[]): string;
  /** `0 ("Upload": "file" is present)`. Where only a name is known, that is the `description`. */
  alternative(index: number, description: string | undefined, name?: string): string;
  /** `is read-only and must not be sent` */
  readOnlyValue(): string;
  /** `is write-only and must not be returned` */
  writeOnlyValue(): string;
  /** `must satisfy divisibleBy: 3`, for a keyword of yours that has no message */
  custom(keyword: string, value: string): string;
  /** `has errors beyond those that are listed`, in the output formats */
  errorsCut(): string;
}

/**
 * Texts or functions by error code, which replace whole messages, and `phrases`, which replace their parts. A function
 * gets the error with the message that it would have, and the schema that holds its keyword. It may give undefined.
 */
export type Messages = {
  readonly [Code in IssueCode]?: string | ((error: IssueOf<Code>, schema: JsonObject) => string | undefined);
} & { readonly phrases?: Partial<Phrases> } & {
  readonly [code: string]:
    | string
    | ((error: never, schema: JsonObject) => string | undefined)
    | Partial<Phrases>
    | undefined;
};
