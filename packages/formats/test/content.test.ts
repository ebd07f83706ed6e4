import { base16, base32, base64, contentEncodings, json, quotedPrintable } from '@polyschema/formats';
import { describe, expect, test } from 'vitest';

const bytes = (text) => new TextEncoder().encode(text);

describe.each([
  [
    base64,
    { '': '', 'Zg==': 'f', 'Zm8=': 'fo', 'Zm9v\r\nYmFy\n': 'foobar' },
    ['Zg', 'Zg=', 'Z===', '====', 'Zm9v====', 'Zg==Zg==', 'Zm-_', 'Zm 9'],
  ],
  [
    base32,
    { 'MY======': 'f', 'MZXQ====': 'fo', 'MZXW6===': 'foo', 'mzxw6yq=': 'foob', MZXW6YTB: 'fooba' },
    ['MY', 'M=======', 'MZX=====', 'MZXW6Y==', '========', 'M1======', 'Mſ======'],
  ],
  [base16, { '666F6f': 'foo' }, ['6', '6=', '==', '6G', 'ﬀ']],
  [
    quotedPrintable,
    { 'caf=C3=a9': 'café', 'a =\r\nb= \nc': 'a bc', 'a \t\r\nb=20 ': 'a\r\nb ', '=3D41': '=41' },
    ['=', 'a=4', '=4G', 'é', '\0', 'a\rb', 'a\r \nb', '=4=\r\n1'],
  ],
])('%o', (decode, valid, invalid) => {
  test.each(Object.entries(valid))('decodes %j', (encoded, text) => {
    expect(decode(encoded)).toEqual(bytes(text));
    expect(decode(bytes(encoded))).toEqual(bytes(text));
  });
  test.each(invalid)('refuses %j', (encoded) => expect(decode(encoded)).toBeUndefined());
});

test('json reads text and UTF-8', () => {
  expect(json('null')).toBeNull();
  expect(json(bytes('{"é":[1]}'))).toEqual({ é: [1] });
});

test('json refuses bad syntax, bad UTF-8 and a byte order mark', () => {
  for (const input of ['', '{:}', Uint8Array.of(34, 0xff, 34), '\ufeff1', bytes('\ufeff1')]) {
    expect(json(input)).toBeUndefined();
  }
});

test.each(['7bit', '8bit', 'binary'])('%s changes nothing', (name) => expect(contentEncodings[name]('é')).toBe('é'));
