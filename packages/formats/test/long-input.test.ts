import { expect, test } from 'vitest';
import { functions, hostileStrings } from './hostile.js';

const MEGABYTE = 2 ** 20;

test('nothing throws on a megabyte', { tags: 'slow' }, () => {
  for (const text of hostileStrings(MEGABYTE)) {
    for (const each of functions) expect(() => each(text), `${each.name}: ${text.slice(0, 30)}`).not.toThrow();
  }
});

test.each([
  ['dateTime', '2024-01-01T00:00:00.', '1', 'Z'],
  ['duration', 'P', '1', 'D'],
  ['uri', 'data:,', '%41/', ''],
  ['iri', 'http://a/', '😀/', ''],
  ['uriTemplate', '{', 'a.b,', 'c}'],
  ['jsonPointer', '', '/~0', ''],
  ['regex', '', '\\p{L}', ''],
  ['base64', '', 'AAAA', ''],
  ['quotedPrintable', '', ' =41', ''],
])('%s reads a megabyte to its end', (name, start, part, end) => {
  const read = functions.find((each) => each.name === name);
  const text = start + part.repeat(MEGABYTE / part.length) + end;
  expect(Boolean(read(text))).toBe(true);
  expect(Boolean(read(`${text}~\0\\`))).toBe(false);
});
