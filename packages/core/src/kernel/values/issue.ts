import type { TypeName } from './json';
import type { Path } from './pointer';

interface Details<Expected, Actual> {
  expected: Expected;
  /** Undefined where the data is write-only. */
  actual: Actual | undefined;
}

/** `expected` and `actual` for each code. A large array or object is never `actual`: its type's name is. */
export interface IssueDetails {
  /** `expected` is one type, or a list of several. */
  'wrong-type': Details<TypeName | readonly TypeName[], string>;
  'wrong-value': Details<readonly unknown[], unknown>;
  'too-small': Details<number, number> & { exclusive: boolean };
  'too-large': Details<number, number> & { exclusive: boolean };
  'not-multiple': Details<number, number>;
  'too-short': Details<number, number>;
  'too-long': Details<number, number>;
  'pattern-mismatch': Details<string, string>;
  'invalid-format': Details<string, string | number>;
  'invalid-content': Details<string, string>;
  'too-few-items': Details<number, number>;
  'too-many-items': Details<number, number>;
  /** `actual` holds the positions of two equal items. */
  'duplicate-items': Details<'unique items', readonly number[]>;
  'too-few-matches': Details<number, number>;
  'too-many-matches': Details<number, number>;
  'unexpected-item': Details<undefined, number>;
  'too-few-properties': Details<number, number>;
  'too-many-properties': Details<number, number>;
  /** `requiredBy` is the property whose presence calls for the missing one. */
  'missing-property': Details<string, undefined> & { requiredBy?: string };
  'unexpected-property': Details<undefined, string>;
  /** `causes` says what is wrong with the name. */
  'invalid-name': Details<undefined, string>;
  /** `expected` holds what the branches ask for, where they differ in type or constant alone. */
  'none-matched': Details<{ types: readonly TypeName[]; values: readonly unknown[] } | undefined, unknown>;
  /** `actual` holds the positions of the branches that match. */
  'several-matched': Details<1, readonly number[]>;
  'forbidden-match': Details<undefined, unknown>;
  'not-allowed': Details<undefined, unknown>;
  'read-only': Details<undefined, undefined>;
  'write-only': Details<undefined, undefined>;
  /** From a keyword's `validate`, unless it gives a code of its own. */
  custom: Details<unknown, unknown>;
}

export type IssueCode = keyof IssueDetails;

interface IssueBase {
  keyword: string;
  message: string;
  /** A JSON Pointer into the data. */
  instanceLocation: string;
  /** A JSON Pointer from the root schema, through every reference that was followed. */
  keywordLocation: string;
  absoluteKeywordLocation: string;
  /** The near name or value that was probably meant. */
  suggestion?: string;
  /** Why the other branches of a choice fail, or why a name does. */
  causes?: ValidationIssue[];
  /** Set, but not enumerable, where `messages` or the schema has put other words in place of the English ones. */
  readonly isReworded?: true;
}

/** The error of one code, with its own types for `expected` and `actual`. */
export type IssueOf<Code extends IssueCode> = Code extends IssueCode
  ? IssueBase & { code: Code } & IssueDetails[Code]
  : never;

/** An error, as plain data. `hasCode` narrows it. */
export interface ValidationIssue extends IssueBase {
  code: IssueCode | (string & {});
  expected: unknown;
  actual: unknown;
}

export interface ValidationResult<Issue = ValidationIssue> {
  readonly valid: boolean;
  readonly errors: readonly Issue[];
  /** Present if there were more errors than `limits.maxErrors`. */
  readonly truncated?: true;
}

/** An error of a keyword's own. Whatever it leaves out is filled in. */
export interface KeywordIssue {
  readonly code?: string;
  readonly message?: string;
  readonly expected?: unknown;
  readonly actual?: unknown;
  /** For the codes `too-small` and `too-large`. */
  readonly exclusive?: boolean;
  /** Where the fault is, from the value that the keyword was given. */
  readonly path?: Path;
}
