import { resolveUri } from '@polyschema/core/toolkit';
import fc from 'fast-check';
import { normalize, resolve } from 'uri-js';
import { expect, test } from 'vitest';
import { runs } from '../../../../tests/properties/arbitraries';

test.each([
  ['g:h', 'g:h'],
  ['./g', 'http://a/b/c/g'],
  ['/g', 'http://a/g'],
  ['?y', 'http://a/b/c/d;p?y'],
  ['..', 'http://a/b/'],
  ['../../../g', 'http://a/g'],
  ['g..', 'http://a/b/c/g..'],
  ['./g/.', 'http://a/b/c/g/'],
  ['g;x=1/../y', 'http://a/b/c/y'],
  ['g?y/../x', 'http://a/b/c/g?y/../x'],
])('resolves %s as section 5.4 of RFC 3986 does', (reference, expected) => {
  expect(resolveUri(reference, 'http://a/b/c/d;p?q')).toBe(expected);
});

test.each([
  ['HTTPS://Me@Example.COM:443', '', 'https://Me@example.com/'],
  ['a b/%7e%c3%a9é.json', 'file:///C:/x/', 'file:///C:/x/a%20b/~%C3%A9%C3%A9.json'],
  ['URN:UUID:DEADBEEF-0000', '', 'urn:uuid:deadbeef-0000'],
  ['urn:Example:Case?=A', '', 'urn:example:Case?=A'],
  ['../b.json', 'api/a.json', 'b.json'],
  ['./b.json', '', 'b.json'],
])('normalises %s against "%s"', (reference, base, expected) => expect(resolveUri(reference, base)).toBe(expected));

test('agrees with uri-js, and leaves what it has resolved as it is', () => {
  const segment = fc.constantFrom('a', 'B', '.', '..', '.a', '%7E', '%2f', 'é', 'x y', 'k=v;w', '');
  const path = fc.array(segment, { maxLength: 5 }).map((segments) => segments.join('/').replace(/^\/+/, ''));
  const reference = fc.tuple(
    fc.constantFrom('', '/', '//Host/', 'HTTP://h:80/', 'https://h:80/'),
    path,
    fc.constantFrom('', '?q=/..'),
  );
  const check = (parts, basePath) => {
    const base = resolveUri(`https://example.com/${basePath}`);
    const resolved = resolveUri(parts.join(''), base);
    expect(resolved).toBe(normalize(resolve(base, parts.join(''))));
    expect(resolveUri(resolved)).toBe(resolved);
  };
  fc.assert(fc.property(reference, path, check), runs(2000));
});
