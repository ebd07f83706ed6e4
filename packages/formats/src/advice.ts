// Why a value fails a format. Each test here proves a fault by itself, in every draft's reading of the format, and
// every expression takes linear time. Where no test does, an example is all the advice.
import { date, time } from './date-time.js';
import { SKIPPED_UNIT } from './duration.js';
import { MAX_LINE_LENGTH } from './email.js';
import { MAX_NAME_LENGTH } from './hostname.js';
import { BAD_ESCAPE } from './json-pointer.js';
import type { FormatReason } from './reasons.js';
import { BAD_PERCENT } from './uri.js';

export interface FormatAdvice {
  /** Given only where it is surely true. */
  readonly reason?: FormatReason;
  /** A valid value; for a format of numbers, its text. */
  readonly example: string;
}

type Diagnosis = (text: string) => FormatReason | undefined;

/** The first reason whose expression matches, or whose condition holds. */
function firstOf(text: string, tests: { [Reason in FormatReason]?: RegExp | boolean }): FormatReason | undefined {
  const found = Object.entries(tests).find(([, test]) => (typeof test === 'object' ? test.test(text) : test));
  return found?.[0] as FormatReason | undefined;
}

const count = (text: string, part: string) => text.split(part).length - 1;

const ofDay: Diagnosis = (text) =>
  firstOf(text, {
    'date-layout': !/^\d{4}-\d\d-\d\d(?!\d)/.test(text),
    'no-such-month': /^.{5}(?!0[1-9]|1[0-2])/,
    'no-such-day': !date(text.slice(0, 10)),
  });

const ofDate: Diagnosis = (text) => ofDay(text) ?? firstOf(text, { 'unexpected-time': /^.{10}[Tt ]\d\d:/ });

const ofTime: Diagnosis = (text) =>
  firstOf(text, {
    'missing-seconds': /^\d\d:\d\d(?:$|[Zz+-])/,
    'no-such-time': /^(?:2[4-9]|[3-9]\d):\d\d:|^\d\d:[6-9]\d:|^\d\d:\d\d:(?:6[1-9]|[7-9]\d)/,
    'missing-time-zone': /^\d\d:\d\d:\d\d(?:\.\d+)?$/,
    'time-zone-layout': /^\d\d:\d\d:\d\d(?:\.\d+)?(?![Zz]$|[+-]\d\d:\d\d$| ?[AaPp][Mm])[ a-zA-Z+-]/,
  }) ?? (text[6] === '6' && !time(text) && time(text.replace(/(?<=^.{6})60/, '59')) ? 'no-such-time' : undefined);

const ofDateTime: Diagnosis = (text) =>
  ofDay(text) ??
  firstOf(text, { 'missing-time': /^.{10}[Tt]?$/, 'space-for-t': /^.{10} \d/ }) ??
  (/^.{10}[Tt]/.test(text) ? ofTime(text.slice(11)) : undefined);

const ofDuration: Diagnosis = (text) =>
  firstOf(text, {
    'missing-p': /^[^P]/i,
    fraction: /\d[.,]\d/,
    'missing-t': /^[^T]*\d[HS]/i,
    'weeks-with-other-units': /\dW[\dT]|[YMD]\d+W/i,
    'skipped-unit': SKIPPED_UNIT,
  });

function ofEmail(text: string, isInternational?: boolean): FormatReason | undefined {
  // Nearly anything may stand within quotes, and within the brackets of an address literal.
  const bare = text.replace(/^".*"(?=@)/s, 'a').replace(/^([^@]*@)\[.*\]$/s, '$1a');
  return firstOf(bare, {
    'missing-at-sign': !text.includes('@'),
    'display-name': text.endsWith('>') && text.includes('<'),
    'several-at-signs': count(bare, '@') > 1,
    'missing-local-part': /^@/,
    'missing-domain': /@$/,
    'has-space': /[\t-\r ]/,
    'non-ascii': !isInternational && /[^\0-\x7f]/.test(text),
    'misplaced-dot': /^\.|\.[.@]|@\.|\.$/,
    'bad-character': /[(),:;<>\\]/,
    'too-long': text.length > MAX_LINE_LENGTH,
  });
}

function ofHostname(text: string, isInternational?: boolean): FormatReason | undefined {
  return firstOf(text, {
    'unexpected-scheme': /^[a-z]+:\/\//i,
    'unexpected-port': /^[^:]+:\d+$/,
    'has-space': /\s/,
    'non-ascii': !isInternational && /[^\0-\x7f]/,
    'bad-character': /[^a-zA-Z\d.\x80-\uffff-]/,
    'misplaced-dot': /^\.|\.\.|\.$/,
    'misplaced-hyphen': /^-|-\.|\.-|-$/,
    'too-long': [...text].length > MAX_NAME_LENGTH,
    'label-too-long': /[a-zA-Z\d-]{64}/,
  });
}

const ofIpv4: Diagnosis = (text) =>
  firstOf(text, {
    'unexpected-prefix-length': /^[\d.]+\/\d+$/,
    'unexpected-port': /^[\d.]+:\d+$/,
    'bad-character': /[^\d.]/,
    'not-four-numbers': text.split('.').filter(Boolean).length !== 4,
    'leading-zero': /\b0\d/,
    'above-255': text.split('.').some((number) => Number(number) > 255),
  });

const ofIpv6: Diagnosis = (text) =>
  firstOf(text, {
    'unexpected-brackets': /^\[.*\]/,
    'unexpected-prefix-length': /\/\d+$/,
    'unexpected-zone': /^[\da-f:]+%./i,
    'bad-character': /[^\da-f:.]/i,
    'several-double-colons': count(text, '::') > 1,
    'not-eight-groups': !text.includes('::') && count(text, ':') !== (text.includes('.') ? 6 : 7),
  });

function ofUri(text: string, needsScheme: boolean, isInternational?: boolean): FormatReason | undefined {
  return firstOf(text, {
    'missing-scheme': needsScheme && /^[^:/?#]*(?:$|[/?#])|^:/,
    'has-space': /[\t-\r ]/,
    'non-ascii': !isInternational && /[^\0-\x7f]/,
    'bad-percent-encoding': BAD_PERCENT,
    'bad-character': /["<>\\^`{|}]|^[^#]*#[^#]*#|^[^?#]*[?#][^[\]]*[[\]]/,
  });
}

const ofUriTemplate: Diagnosis = (text) =>
  firstOf(text, {
    'unpaired-brace': count(text, '{') !== count(text, '}'),
    'has-space': /[\t-\r ]/,
    'bad-percent-encoding': BAD_PERCENT,
    'bad-character': /["<>\\^`]/,
  });

const ofUuid: Diagnosis = (text) =>
  firstOf(text, {
    'unexpected-scheme': /^urn:/i,
    'unexpected-brackets': /^\{.*\}$/,
    'bad-character': /[^\da-f-]/i,
    'not-32-digits': text.length - count(text, '-') !== 32,
    'missing-hyphens': !text.includes('-'),
  });

function ofRegex(text: string): FormatReason | undefined {
  const unescaped = text.replace(/\\./gs, (pair) => (/[AZzQhR]/.test(pair) ? '\\A' : 'a'));
  const outsideClasses = unescaped.replace(/\[[^\]]*(\]|$)/g, (_, end) => (end ? 'a' : '['));
  return firstOf(outsideClasses, {
    'foreign-syntax': /\\A|\(\?(?:P[<=]|[>#]|[imsx]+\))|[*+]\+/,
    'unclosed-class': /\[/,
    'unpaired-parenthesis': count(outsideClasses, '(') !== count(outsideClasses, ')'),
  });
}

const ofBase64: Diagnosis = (text) =>
  firstOf(text, {
    'has-space': /\s/,
    'bad-character': /[^\w+/=-]/,
    'url-alphabet': /[_-]/,
    'bad-length': text.length % 4 > 0,
  });

/** For a format that has no empty value, and none with white space around it. */
const ofPadding: Diagnosis = (text) =>
  firstOf(text, { empty: text === '', 'surrounding-space': /^[\t-\r ]|[\t-\r ]$/ });

const ofInteger = (text: string, bits: number) =>
  firstOf(text, {
    // Parsing rounds the largest integer of 64 bits up to the limit.
    'out-of-range': Number(text) < -(2 ** bits) || Number(text) > 2 ** bits - 1,
    fraction: !Number.isInteger(Number(text)),
  });

const ofFloat = (text: string, round: (value: number) => number) =>
  firstOf(text, { 'out-of-range': Math.abs(round(Number(text))) === Number.POSITIVE_INFINITY });

type Entry = readonly [example: string, diagnosis?: Diagnosis, type?: 'number'];

export const ADVICE: Readonly<Record<string, Entry>> = {
  'date-time': ['2024-01-31T09:30:00Z', (text) => ofPadding(text) ?? ofDateTime(text)],
  date: ['2024-01-31', (text) => ofPadding(text) ?? ofDate(text)],
  time: [
    '09:30:00Z',
    (text) => ofPadding(text) ?? (/^\d{4}-\d\d-\d\d[Tt ]\d/.test(text) ? 'unexpected-date' : ofTime(text)),
  ],
  duration: ['P1DT12H', (text) => ofPadding(text) ?? ofDuration(text)],
  email: ['name@example.com', (text) => ofPadding(text) ?? ofEmail(text)],
  'idn-email': ['zoë@example.com', (text) => ofPadding(text) ?? ofEmail(text, true)],
  hostname: ['www.example.com', (text) => ofPadding(text) ?? ofHostname(text)],
  'idn-hostname': ['bücher.example', (text) => ofPadding(text) ?? ofHostname(text, true)],
  ipv4: ['192.0.2.1', (text) => ofPadding(text) ?? ofIpv4(text)],
  ipv6: ['2001:db8::1', (text) => ofPadding(text) ?? ofIpv6(text)],
  uri: ['https://example.com/page', (text) => ofPadding(text) ?? ofUri(text, true)],
  'uri-reference': ['../page#part', (text) => ofUri(text, false)],
  iri: ['https://example.com/café', (text) => ofPadding(text) ?? ofUri(text, true, true)],
  'iri-reference': ['../café#part', (text) => ofUri(text, false, true)],
  'uri-template': ['/users/{id}', ofUriTemplate],
  uuid: ['3f2b8c1e-7d4a-4e9b-a6c5-0d1e2f3a4b5c', (text) => ofPadding(text) ?? ofUuid(text)],
  'json-pointer': ['/items/0', (text) => firstOf(text, { 'missing-slash': /^[^/]/, 'bad-tilde': BAD_ESCAPE })],
  'relative-json-pointer': [
    '1/name',
    (text) => firstOf(text, { 'missing-number': /^(?!\d)/, 'leading-zero': /^0\d/, 'bad-tilde': BAD_ESCAPE }),
  ],
  regex: ['^[a-z]+$', ofRegex],
  int32: ['2147483647', (text) => ofInteger(text, 31), 'number'],
  int64: ['9007199254740991', (text) => ofInteger(text, 63), 'number'],
  float: ['1.5', (text) => ofFloat(text, Math.fround), 'number'],
  double: ['1.5', (text) => ofFloat(text, Number), 'number'],
  byte: ['aGVsbG8=', ofBase64],
  binary: ['any text'],
  password: ['any text'],
};

/** What to tell someone whose value fails a built-in format. Undefined for any other name. */
export function formatAdvice(name: string, value: string | number): FormatAdvice | undefined {
  if (!Object.hasOwn(ADVICE, name)) return undefined;
  const [example, diagnosis, type = 'string'] = ADVICE[name] as Entry;
  const reason = typeof value === type && !Number.isNaN(value) ? diagnosis?.(String(value)) : undefined;
  return reason ? { reason, example } : { example };
}
