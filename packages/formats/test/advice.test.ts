import * as formats from '@polyschema/formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { caseCount } from '../../../tests/quick.mjs';
import { hostileStrings } from './hostile.js';

const { formatAdvice, formatReasons, int32, int64, float, double, byte, binary, password } = formats;
const ofNumbers = { int32, int64, float, double };
const tables = [formats.draft4Formats, formats.draft7Formats, { ...formats.draft2020Formats, byte, binary, password }];
const names = Object.keys(tables[2]);
const checksOf = (name) => [...tables, ofNumbers].flatMap((table) => table[name] ?? []);

const REASONS = [
  ['date-time', '', 'empty'],
  ['date-time', ' 2024-01-01T10:00:00Z', 'surrounding-space'],
  ['date-time', '2024-01-01T10:00:00', 'missing-time-zone'],
  ['date-time', '2024-01-01T10:00:00.123', 'missing-time-zone'],
  ['date-time', '2024-01-01 10:00:00Z', 'space-for-t'],
  ['date-time', '2024-01-01', 'missing-time'],
  ['date-time', '2024-01-01T10:00Z', 'missing-seconds'],
  ['date-time', '2024-01-01T24:00:00Z', 'no-such-time'],
  ['date-time', '2024-01-01T10:00:60Z', 'no-such-time'],
  ['date-time', '2024-01-01T10:00:00+0100', 'time-zone-layout'],
  ['date-time', '2024-01-01T10:00:00 UTC', 'time-zone-layout'],
  ['date-time', '2023-02-29T10:00:00Z', 'no-such-day'],
  ['date', '2024-13-01', 'no-such-month'],
  ['date', '31/01/2024', 'date-layout'],
  ['date', '2024-01-01T10:00:00Z', 'unexpected-time'],
  ['time', '10:00:00', 'missing-time-zone'],
  ['time', '2024-01-01T10:00:00Z', 'unexpected-date'],
  ['time', 'noon', undefined],
  ['duration', '1h', 'missing-p'],
  ['duration', 'P1H', 'missing-t'],
  ['duration', 'PT0.5S', 'fraction'],
  ['duration', 'P1W2D', 'weeks-with-other-units'],
  ['duration', 'PT1H1S', 'skipped-unit'],
  ['email', 'ada', 'missing-at-sign'],
  ['email', 'a@b@c', 'several-at-signs'],
  ['email', '@example.com', 'missing-local-part'],
  ['email', 'ada@', 'missing-domain'],
  ['email', 'Ada <ada@example.com>', 'display-name'],
  ['email', 'a b@example.com', 'has-space'],
  ['email', 'zoë@example.com', 'non-ascii'],
  ['email', 'ada@example,com', 'bad-character'],
  ['idn-email', 'zoë.@example.com', 'misplaced-dot'],
  ['hostname', 'https://example.com', 'unexpected-scheme'],
  ['hostname', 'example.com:80', 'unexpected-port'],
  ['hostname', 'a_b', 'bad-character'],
  ['hostname', 'a-.b', 'misplaced-hyphen'],
  ['hostname', 'a'.repeat(64), 'label-too-long'],
  ['idn-hostname', `${'ü.'.repeat(130)}a`, 'too-long'],
  ['ipv4', '192.0.2.0/24', 'unexpected-prefix-length'],
  ['ipv4', '192.0.2', 'not-four-numbers'],
  ['ipv4', '192.0.02.1', 'leading-zero'],
  ['ipv4', '192.0.2.256', 'above-255'],
  ['ipv6', '[::1]', 'unexpected-brackets'],
  ['ipv6', 'fe80::1%eth0', 'unexpected-zone'],
  ['ipv6', '1::2::3', 'several-double-colons'],
  ['ipv6', '1:2:3', 'not-eight-groups'],
  ['uri', 'example.com/a:b', 'missing-scheme'],
  ['uri', 'https://example.com/a b', 'has-space'],
  ['uri', 'https://example.com/?a[]=1', 'bad-character'],
  ['uri-reference', '100%', 'bad-percent-encoding'],
  ['iri', '//é', 'missing-scheme'],
  ['iri-reference', 'é\\a', 'bad-character'],
  ['uri-template', '/{id', 'unpaired-brace'],
  ['uuid', 'a'.repeat(32), 'missing-hyphens'],
  ['uuid', 'abc-123', 'not-32-digits'],
  ['json-pointer', '#/a', 'missing-slash'],
  ['json-pointer', '/a~', 'bad-tilde'],
  ['relative-json-pointer', '/a', 'missing-number'],
  ['regex', '(a[)]', 'unpaired-parenthesis'],
  ['regex', '[a\\]', 'unclosed-class'],
  ['regex', '(?P<a>b)', 'foreign-syntax'],
  ['byte', 'ab-_', 'url-alphabet'],
  ['byte', 'abc', 'bad-length'],
  ['int32', 2 ** 31, 'out-of-range'],
  ['int32', 1.5, 'fraction'],
  ['int64', 1e19, 'out-of-range'],
  ['float', 1e39, 'out-of-range'],
];

test.each(REASONS)('%s %j: %s', (name, value, reason) => {
  expect(checksOf(name).some((check) => check(value))).toBe(false);
  expect(formatAdvice(name, value).reason).toBe(reason);
});

test('every reason is given above', () => {
  expect(new Set(REASONS.flatMap(([, , reason]) => reason ?? []))).toEqual(new Set(Object.keys(formatReasons)));
});

test.each([...names, ...Object.keys(ofNumbers)])('%s has an example that passes in every draft', (name) => {
  const { example } = formatAdvice(name, '');
  const value = name in ofNumbers ? Number(example) : example;
  expect(checksOf(name).every((check) => check(value))).toBe(true);
  expect(formatAdvice(name, value)).toEqual({ example });
});

test('other names get no advice', () => {
  expect(formatAdvice('sku', 'a')).toBeUndefined();
  expect(formatAdvice('constructor', 'a')).toBeUndefined();
});

test('a value that passes in some draft has no reason against it', () => {
  const more = {
    email: ['"a b@,"@[192.0.2.1]', 'a@[IPv6:::1]'],
    'idn-email': ['"é"@[192.0.2.1]'],
    ipv6: ['1:2:3:4:5:6:1.2.3.4'],
    uri: ['a://[::1]:1/?b#c'],
    time: ['23:59:60Z', '00:59:60.1+01:00'],
    duration: ['P1W', 'P1Y2M3DT4H5M6S'],
    regex: ['(a*)[(+]\\+\\\\A'],
  };
  const piece = fc.constantFrom('', ...' .-:/@[]()"\\%#?{}~+*=_0169aZTé\u00a0');
  const edits = fc.array(fc.tuple(fc.nat(30), fc.nat(2), piece), { maxLength: 3 });
  const property = fc.property(edits, (changes) => {
    for (const name of names) {
      for (const start of [formatAdvice(name, '').example, ...(more[name] ?? [])]) {
        const text = changes.reduce((now, [at, cut, added]) => now.slice(0, at) + added + now.slice(at + cut), start);
        const { reason } = formatAdvice(name, text);
        if (reason && checksOf(name).some((check) => check(text))) throw new Error(`${name} ${text}: ${reason}`);
      }
    }
  });
  fc.assert(property, { seed: 14, numRuns: caseCount(1000) });
});

test('long values are read to their end', () => {
  for (const text of hostileStrings(2 ** 15)) for (const name of names) expect(formatAdvice(name, text)).toBeDefined();
});
