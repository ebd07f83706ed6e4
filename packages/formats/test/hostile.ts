import * as formats from '@polyschema/formats';

const { formatAdvice, translatePattern } = formats;

/** The checks and decoders. */
export const functions = Object.values(formats).filter(
  (value) => typeof value === 'function' && value !== formatAdvice && value !== translatePattern,
);

/** Long runs that come near to each grammar, as [start, repeated part]. */
const runs = [
  ...['a', '1', 'a.', 'a-', '1:', '/', '%41', '~0', '{a}', '{', ' ', '=', '=41', 'é', '😀', '\u0301\u0323', '\ud800'],
  ...['(', '[', '(?:', '\\', '\\p{L}', '\\k<', 'a|', '(a)'],
]
  .map((part) => ['', part])
  .concat([
    ['P', '1'],
    ['2024-01-01T00:00:00.', '1'],
    ['a@', 'a.'],
    ['"', '\\"'],
    ['xn--', 'a'],
    ['http://', 'a'],
    ['http://', 'a:'],
    ['http://[', '1:'],
    ['http://a/', '%41/'],
    ['http://a?', 'é'],
    ['{', 'a,'],
    ['{', 'a.'],
    ['[', '\\p{L}'],
  ]);

/** Strings of about `length` code units that make a careless parser backtrack or recurse. */
export function* hostileStrings(length) {
  for (const [start, part] of runs) {
    const text = start + part.repeat(length / part.length);
    yield text;
    yield `${text}\0`;
  }
  const depth = length / 8;
  yield `(?<a>)${'(?:'.repeat(depth)}${'\\1\\k<a>'.repeat(depth / 2)}${')'.repeat(depth)}`;
  const descending = Array.from({ length: length / 2 }, (_, index) => 0x10ffff - ((2 * index) % 0x100000));
  yield `[${descending.map((code) => String.fromCodePoint(code)).join('')}]`;
}
