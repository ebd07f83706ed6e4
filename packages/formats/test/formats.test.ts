import * as formats from '@polyschema/formats';
import { describe, expect, test } from 'vitest';

const exported = { ...formats };
const name253 = `${'a'.repeat(63)}.`.repeat(3) + 'a'.repeat(61);

const examples = {
  date: {
    valid: ['0000-02-29', '2000-02-29', '2024-02-29', '2023-07-31', '2023-08-31'],
    invalid: ['1900-02-29', '2023-02-29', '2024-02-30', '2023-09-31', '2023-1-01', '2023-01-01\n'],
  },
  time: {
    valid: ['00:00:00z', '23:59:60.5Z', '23:59:60.12345Z', '00:59:60+01:00', '18:29:60.1-05:30'],
    invalid: ['12:00:00', '12:00:00.Z', '12:00:60Z', '23:59:60+01:00', '12:00:00+0100', '24:00:00Z'],
  },
  dateTime: {
    valid: ['2016-12-31T23:59:60Z', '2017-01-01t00:59:60+01:00', '2024-02-29T12:00:00.000000001-00:00'],
    invalid: ['2024-02-29 12:00:00Z', '2023-02-29T12:00:00Z', '2024-02-29T12:00:60Z', '2024-02-29T'],
  },
  duration: {
    valid: ['P3W', 'P1Y2M', 'P1YT5S', 'PT0S', 'p1dt2h'],
    invalid: ['P', 'P1DT', 'P1Y1D', 'PT1H1S', 'P1W1D', 'PT1.5S', 'P1S'],
  },
  email: {
    valid: ["o'neil@example.com", '"a\\"b"@x', '""@x', 'a@[ipv6:::1]', 'a@a--b.org', `${'a'.repeat(64)}@x.org`],
    invalid: ['a@b_c', 'a@-b', 'a@b.', 'a@[::1]', 'a@[]', 'é@x', '"\t"@x', `${'a'.repeat(65)}@x`, `a@${name253}`],
  },
  draft4Email: {
    valid: ['a@b_c', '"a b"@x', '"\t"@x', 'a@[any thing]', `${'a'.repeat(996)}@x`],
    invalid: ['a@b..c', 'a(note)@x', 'a@b@c', '"a"b"@x', 'é@x', 'a@x\n', `${'a'.repeat(997)}@x`],
  },
  idnEmail: {
    valid: ['josé@bücher.example', 'a@[127.0.0.1]', `${'é'.repeat(32)}@x`],
    invalid: ['\ud800@x', '"\\é"@x', 'é.@x', 'a@☃.net', 'a@xn--x', `${'é'.repeat(33)}@x`],
  },
  draft4Hostname: {
    valid: ['xn--x', '3com.com', name253],
    invalid: ['', 'a.', 'a-.b', 'a.-b', 'a'.repeat(64), `${name253}a`],
  },
  hostname: {
    valid: ['XN--BCHER-KVA.example', 'r4---sn.example', 'axn--x', name253],
    invalid: ['xn--x', 'xn--n3h.net', 'xn--99999999999999a', 'bücher.example', '1a.xn--4db', `${name253}a`],
  },
  idnHostname: {
    valid: ['bücher.EXAMPLE', 'faß.de', 'א1.com', 'ب\u064e\u200cا', 'क्\u200dष', '𠀀.example', name253],
    invalid: [
      'Bücher.example',
      'bu\u0308cher',
      '☃.net',
      'ü\u00ad',
      'ab--ü',
      '\u1100',
      'ا\u200cب',
      'ب\u200cء',
      '\u200dष',
      'א\u02b9',
      'a\ufe73',
      'ب\u200c\u0674',
      'a\u02b9.א',
      '\ud800',
      `ü${name253.slice(7, -1)}.abcde`,
    ],
  },
  ipv4: { valid: ['0.0.0.0', '255.255.255.255'], invalid: ['01.1.1.1', '1.1.1.00', '1.1.1.256', '1.1.1', '1.1.1.'] },
  ipv6: {
    valid: ['::', '1:2:3:4:5:6:7::', '::2:3:4:5:6:7:8', '::1.2.3.4', 'A:b:c:d:e:f:1.2.3.4'],
    invalid: ['', ':::', '1::2::3', '1:2:3:4::5:6:7:8', '1.2.3.4::', '::1%eth0', '1.2.3.4'],
  },
  uri: {
    valid: ['a:', 'file:///a', 'http://u:p@h:/?/?#/?', 'https://h#f', 'x://[v1.a:b]:1', 'HTTP://h/%aF'],
    invalid: ['a', 'http://h:8a', 'http://h/#a#b', 'http://h/%a', 'x://[v1.]', 'x://[v1.%41]', 'x://[]', 'x://[::1]a'],
  },
  uriReference: { valid: ['', 'a/b:c', '?a:b', '//h:1', '///'], invalid: [':a', 'a_b:c', '//h:a', 'a b', 'é'] },
  iri: {
    valid: ['http://例え.jp/パス?\ue000#😀', 'a:?\u{10fffd}'],
    invalid: ['é:a', 'a:\ue000', 'a:?#\ue000', 'a:#?\ue000', 'a:\u{1fffe}', 'a:\ud800', 'a:%é', 'a://[v1.é]'],
  },
  iriReference: { valid: ['é/b:c', '?\ue000'], invalid: ['é:c', '\ufffd', '\x80', '//h:é'] },
  uriTemplate: {
    valid: ['/a{/b,c:3}{?d.e*}', '{_%2F}', '\ue000'],
    invalid: ['{a:3*}', '{a.}', '{..a}', '{{a}}', '{é}', '%{a}41', '{a%4}', '<', '\ud83d{a}\ude00'],
  },
  uuid: {
    valid: ['123e4567-E89B-12d3-a456-426614174000'],
    invalid: ['123e4567e89b12d3a456426614174000', '123e4567-e89b-12d3-a456-42661417400g'],
  },
  jsonPointer: { valid: ['', '/', '/~0~1\n'], invalid: ['a', '/~', '/~2', '#/a'] },
  relativeJsonPointer: { valid: ['0', '10#', '0-1#', '1+2/a'], invalid: ['00', '0+', '0+01', '0#/a', '0-1/~'] },
  draft7RelativeJsonPointer: { valid: ['0', '10#', '1/a'], invalid: ['0-1', '1+2/a', '0a', '0/~'] },
  regex: {
    valid: ['', '[\\p{L}\\d]+', '(a)\\1', '\\k<a>(?<a>)', '\\\\p', '\\u{1f600}'],
    invalid: ['\\-', '[\\w-.]', '\\p{Nope}', '\\1', '(a)[\\1]', '\\k<a>', '[\\p{L}-z]', '*', 'a\\'],
  },
  draft7Regex: {
    valid: ['\\-\\_\\@', '[\\w-.]', '^{a}$', '\\p{L}', '\\\\a\\:'],
    invalid: ['\\a', 'a\\Z', '\\p{Nope}', '\\xZ', '(', 'a**', 'a\\'],
  },
};

describe.each(Object.entries(examples))('%s', (name, { valid, invalid }) => {
  test('accepts', () => expect(valid.filter((text) => exported[name](text) !== true)).toEqual([]));
  test('refuses', () => expect(invalid.filter((text) => exported[name](text) !== false)).toEqual([]));
});

test.each([
  ['draft4Formats', [true, true, false, true]],
  ['draft6Formats', [true, true, false, true]],
  ['draft7Formats', [false, true, false, true]],
  ['draft2019Formats', [false, true, false, true]],
  ['draft2020Formats', [false, false, true, false]],
])('%s has every name, and its own definitions', (name, verdicts) => {
  const table = exported[name];
  expect(Object.keys(table)).toHaveLength(19);
  expect([
    table.hostname('xn--x'),
    table.email('a@b_c'),
    table['relative-json-pointer']('0+1'),
    table.regex('\\-'),
  ]).toEqual(verdicts);
});
