import { parsePointer } from '@polyschema/core';
import type { ReadError, SourceText, Span } from './source';

/** Where a value stands in its text. */
export interface Outline extends Span {
  /** Where its name stands, if it is a member of an object. */
  readonly name?: Span;
  /** Its members by name, or its items by index. */
  readonly parts?: ReadonlyMap<string, Outline>;
  /** Other text for the same location: an earlier member of the same name, or the anchor of an alias. */
  readonly also?: readonly Outline[];
  /** One of `parts`, found without listing the others. JSON has it, since its containers can be huge. */
  part?(key: string): Outline | undefined;
  /** Those of `parts` that overlap a span, with each member of a repeated name. JSON has it. */
  partsWithin?(span: Span): [key: string, part: Outline][];
  /** Whether it has one of the `yamlTags`, and so stands for a value that is not known yet. */
  readonly isPlaceholder?: boolean;
  /** What YAML 1.1 takes this scalar for, such as "a boolean", if the text was read as 1.2 and the two differ. */
  readonly inYaml11?: string;
}

export interface ParseOptions {
  /** Give an `ExactNumber` for a number that a double would change. The engine needs its own `exactNumbers` for those. */
  exactNumbers?: boolean;
  /** For documents without a `%YAML` directive. The default is 1.2. */
  yamlVersion?: '1.1' | '1.2';
  /** Tags such as `!Ref` whose values are placeholders. A `*` at the end stands for any text. */
  yamlTags?: readonly string[];
}

export interface ReadWarning {
  readonly code: 'comment' | 'duplicate-key' | 'inexact-number' | 'no-front-matter' | 'several-values' | 'yaml';
  readonly message: string;
  readonly span: Span;
}

export interface SourceDocument {
  readonly value: unknown;
  readonly source: SourceText;
  readonly warnings: readonly ReadWarning[];
  /** The schema that a comment names: `# $schema: ...`, `# yaml-language-server: $schema=...` or `#:schema ...`. */
  readonly schemaComment?: { readonly reference: string; readonly span: Span };

  /** Whether any part of `outline` is a placeholder. */
  readonly hasPlaceholders?: boolean;
  /** For JSON it is worked out when it is first asked for. */
  readonly outline: Outline;
}

export type Reading = SourceDocument | ReadError;

/** The outline of the value at a JSON Pointer or, if the text has none there, of the nearest value above it. */
export function locate({ outline }: SourceDocument, pointer: string): Outline {
  let found = outline;
  for (const key of parsePointer(pointer)) {
    const part = found.part ? found.part(key) : found.parts?.get(key);
    if (!part) break;
    found = part;
  }
  return found;
}

/** What to mark for an error: the value; or its name, if the name is at fault or the value has many lines. */
export function spanOfError(document: SourceDocument, error: { code: string; instanceLocation: string }): Span {
  const { start, end, name } = locate(document, error.instanceLocation);
  const lineEnd = document.source.lineAt(start).end;
  const isAboutName = ['unexpected-property', 'invalid-name', 'not-allowed'].includes(error.code);
  if (name && (isAboutName || end === start || end > lineEnd)) return { start: name.start, end: name.end };
  return { start, end: Math.min(end, lineEnd) };
}

export function duplicateKey(name: string, span: Span): ReadWarning {
  const shown = JSON.stringify(name.length > 60 ? `${name.slice(0, 60)}…` : name);
  return { code: 'duplicate-key', message: `The key ${shown} is repeated; its last value counts`, span };
}

export function severalValues(message: string): ReadWarning {
  return { code: 'several-values', message, span: { start: 0, end: 1 } };
}

/** Whether a number may have been rounded on its way from an integer in the text. */
export function isHuge(value: number): boolean {
  return value > Number.MAX_SAFE_INTEGER || value < Number.MIN_SAFE_INTEGER;
}

/** The warning for a numeral that a double does not hold. It leaves out the number, which may be a secret. */
export function inexactNumber(numeral: string, span: Span): ReadWarning[] {
  const digits = numeral.replace(/^[-+]|_|\.0*$/g, '');
  const value = Number(digits);
  if (!isHuge(value) || digits === 'Infinity') return [];
  const warning = (message: string): ReadWarning[] => [{ code: 'inexact-number', message, span }];
  if (value === Infinity) return warning('This number is too large for a double, and counts as no number');
  const isRounded = /^(?:\d+|0[box][\da-f]+)$/i.test(digits) && BigInt(digits) !== BigInt(value);
  return isRounded ? warning('A double cannot hold this integer exactly, so it is rounded') : [];
}

/** The last match of a pattern that ends in one group, the reference. */
export function findSchemaComment(text: string, pattern: RegExp, offset = 0): SourceDocument['schemaComment'] {
  const match = [...text.matchAll(pattern)].at(-1);
  if (!match) return undefined;
  const [reference, end] = [match[1] as string, offset + match.index + match[0].length];
  return { reference, span: { start: end - reference.length, end } };
}
