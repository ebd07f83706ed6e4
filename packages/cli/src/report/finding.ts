import type { ValidationIssue } from '@polyschema/core';
import {
  type Position,
  ReadError,
  type SourcePlace,
  type SourceText,
  type Span,
  secretsInUrls,
  withoutSecrets,
} from '@polyschema/node';

/** A line of source, cut into what comes before the marked part, that part, and what comes after. */
export type Excerpt = readonly [before: string, marked: string, after: string];

export interface Region extends Position {
  readonly endLine: number;
  readonly endColumn: number;
}

export interface SchemaSite extends Partial<Position> {
  readonly file: string;
  /** From the root of that file. */
  readonly pointer: string;
}

/** One thing to tell the user, in whatever format. */
export interface Finding {
  /** An `error` makes something invalid. A `failure` keeps the job from being done. */
  readonly severity: 'warning' | 'error' | 'failure';
  readonly code: string;
  readonly message: string;
  readonly file?: string;
  readonly region?: Region;
  readonly excerpt?: Excerpt;
  readonly issue?: ValidationIssue;
  readonly schema?: SchemaSite;
  readonly causes?: readonly Finding[];
}

/** Ends a command with a finding that has its place. */
export class Failure extends Error {
  constructor(
    readonly finding: Finding,
    readonly more: readonly Finding[] = [],
  ) {
    super(finding.message);
  }
}

const [MOST_BEFORE, MOST_MARKED, MOST_AFTER] = [50, 60, 30];
const WHOLE_LINE = 140;

/** No excerpt shows text that is further than this from the start of what it marks. */
export const EXCERPT_REACH = 2 * WHOLE_LINE;
const LONGEST_URL = 4000;

/** The text between two offsets, with stars for what is hidden. */
function masked({ text }: SourceText, from: number, to: number, hidden: readonly Span[]): string {
  let [shown, at] = ['', from];
  const overlapping = hidden.filter(({ start, end }) => start < to && end > from);
  for (const { start, end } of overlapping.sort((a, b) => a.start - b.start)) {
    if (start >= at || at === from) shown += `${text.slice(at, Math.max(at, start))}***`;
    at = Math.max(at, end);
  }
  return shown + text.slice(at, Math.max(at, to));
}

function excerptOf({ source, span }: SourcePlace, secrets: readonly Span[]): Excerpt {
  const line = source.lineAt(span.start);
  const offset = Math.max(line.start, span.start - LONGEST_URL);
  const inUrls = secretsInUrls(source.text.slice(offset, Math.min(line.end, span.start + LONGEST_URL)));
  const hidden = [...secrets, ...inUrls.map(({ start, end }) => ({ start: offset + start, end: offset + end }))];
  const room = (most: number) => (line.end - line.start > WHOLE_LINE ? most : WHOLE_LINE);
  // A cut must not part a surrogate pair.
  const whole = (offset: number) => (/[\udc00-\udfff]/.test(source.text[offset] ?? '') ? offset + 1 : offset);
  const start = Math.min(span.start, line.end);
  const from = Math.max(line.start, whole(start - room(MOST_BEFORE)));
  const end = Math.min(line.end, whole(Math.min(span.end, start + room(MOST_MARKED))));
  const to = end < span.end ? end : Math.min(line.end, whole(end + room(MOST_AFTER)));
  return [
    (from > line.start ? '…' : '') + masked(source, from, start, hidden),
    masked(source, start, end, hidden),
    masked(source, end, to, hidden) + (to < line.end ? '…' : ''),
  ];
}

/** The parts of a finding that a place gives. With `hidden` as `'all'` there is no excerpt. */
export function placed(
  place: SourcePlace | undefined,
  hidden: readonly Span[] | 'all' = [],
): Pick<Finding, 'region' | 'excerpt'> {
  if (!place) return {};
  const { source, span } = place;
  const end = source.positionAt(Math.min(span.end, source.text.length));
  const region = { ...source.positionAt(span.start), endLine: end.line, endColumn: end.column };
  return hidden === 'all' || source.text === '' ? { region } : { region, excerpt: excerptOf(place, hidden) };
}

export function failureOf(error: unknown, file?: string, hidden?: 'all'): Finding {
  if (error instanceof Failure) return error.finding;
  if (error instanceof ReadError) {
    return { severity: 'failure', code: error.code, message: error.reason, file, ...placed(error.place, hidden) };
  }
  const { code, message } = Object(error) as { code?: unknown; message?: unknown };
  return { severity: 'failure', code: String(code ?? 'failed'), message: String(message ?? error), file };
}

/** The message of a failure to load a schema, for showing in another file than its own. */
export function messageIn(shownIn: string, { file, message }: Finding): string {
  return file === shownIn ? message : `Cannot load ${file}: ${message}`;
}

function hidingUrlSecrets(value: unknown): unknown {
  if (typeof value === 'string') return withoutSecrets(value);
  if (typeof value !== 'object' || value === null) return value;
  let copy: Record<string, unknown> | undefined;
  for (const key of Object.keys(value)) {
    const part = (value as Record<string, unknown>)[key];
    const shown = hidingUrlSecrets(part);
    if (Object.is(shown, part)) continue;
    copy ??= (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
    copy[key] = shown;
  }
  return copy ?? value;
}

/** A finding with `***` for the passwords and tokens in its URLs, wherever it has them. */
export function withoutUrlSecrets(finding: Finding): Finding {
  return hidingUrlSecrets(finding) as Finding;
}

/** The message, after the location of the value that it speaks of. */
export function sentenceOf({ issue, message }: Finding): string {
  // What `check` finds beyond the meta-schema is a sentence already.
  if (!issue?.absoluteKeywordLocation) return message;
  const { instanceLocation: pointer } = issue;
  const shown = pointer.length > 200 ? `${pointer.slice(0, 60)}…${pointer.slice(-100)}` : pointer;
  return `${shown || 'the document'} ${message}`;
}

/** `file:line:column`, or as much of it as is known. */
export function placeName(file: string, position?: Partial<Position>): string {
  return position?.line === undefined ? file : `${file}:${position.line}:${position.column}`;
}
