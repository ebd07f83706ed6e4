// A set of characters is written as the inside of a class, so one that starts with `^` is negated.
import { ambiguous, compiles, inexpressible, type Reader } from './reader.js';

/** The POSIX classes, which PCRE, Go and Java all confine to ASCII. */
const POSIX: Readonly<Record<string, string>> = {
  alnum: 'a-zA-Z\\d',
  alpha: 'a-zA-Z',
  ascii: '\\0-\\x7f',
  blank: '\\t ',
  cntrl: '\\0-\\x1f\\x7f',
  digit: '\\d',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@\\[-`{-~',
  space: '\\t-\\r ',
  upper: 'A-Z',
  word: '\\w',
  xdigit: 'a-fA-F\\d',
};

/** Names of PCRE's and Java's own, in lower case and without separators. */
const PROPERTIES: Readonly<Record<string, string>> = {
  'l&': '\\p{LC}',
  all: '\\p{Any}',
  xan: '\\p{L}\\p{N}',
  xsp: '\\p{Z}\\t-\\r\\x85',
  xps: '\\p{Z}\\t-\\r\\x85',
  xwd: '\\p{L}\\p{N}_',
  isalnum: '\\p{Alpha}\\p{Nd}',
  iswhitespace: '\\p{space}',
  istitlecase: '\\p{Lt}',
  javalowercase: '\\p{Lower}',
  javauppercase: '\\p{Upper}',
  javaalphabetic: '\\p{Alpha}',
  javaletter: '\\p{L}',
  javadigit: '\\p{Nd}',
  javaletterordigit: '\\p{L}\\p{Nd}',
  javaspacechar: '\\p{Z}',
};

/** ECMAScript has no blocks. These are the ones that schemas use most. */
const BLOCKS: Readonly<Record<string, string>> = {
  basiclatin: '\\0-\\x7f',
  latin1supplement: '\\x80-\\xff',
  latinextendeda: '\\u0100-\\u017f',
  latinextendedb: '\\u0180-\\u024f',
  combiningdiacriticalmarks: '\\u0300-\\u036f',
  greek: '\\u0370-\\u03ff',
  cyrillic: '\\u0400-\\u04ff',
  hebrew: '\\u0590-\\u05ff',
  arabic: '\\u0600-\\u06ff',
  hiragana: '\\u3040-\\u309f',
  katakana: '\\u30a0-\\u30ff',
  cjkunifiedideographs: '\\u4e00-\\u9fff',
};

const lookUp = (table: Readonly<Record<string, string>>, name: string) =>
  Object.hasOwn(table, name) ? table[name] : undefined;

export function posixClass(name: string): string | undefined {
  return lookUp(POSIX, name);
}

/** ECMAScript's spelling of a name that other languages take in any case. */
function respell(name: string, prefix = ''): string | undefined {
  const lower = name.toLowerCase().replace(/[ -]/g, '_');
  const spellings = [
    name,
    lower.replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase()),
    lower,
    name.toUpperCase(),
  ];
  return spellings.map((spelling) => `\\p{${prefix}${spelling}}`).find((set) => compiles(set, 'u'));
}

function foreignProperty(name: string, text: string): string | undefined {
  const plain = name.toLowerCase().replace(/[ _-]/g, '');
  const [, key, value = ''] = /^(\w+)[=:](.+)$/.exec(name) ?? [];
  if (key) {
    if (/^(blk|block)[=:]/.test(plain)) return lookUp(BLOCKS, plain.replace(/.*[=:]/, ''));
    const prefix = /^(scx|scriptextensions)[=:]/.test(plain) ? 'scx=' : /^(sc|script)[=:]/.test(plain) ? 'sc=' : 'gc=';
    return prefix !== 'gc=' || /^g/.test(plain) ? respell(value, prefix) : undefined;
  }
  const ofJava = /^[A-Z]/.test(name) && plain !== 'word' ? posixClass(plain) : undefined;
  const known = lookUp(PROPERTIES, plain) ?? ofJava ?? respell(name) ?? respell(name, 'sc=');
  if (known || !/^I[ns]/.test(name)) return known;
  const block = lookUp(BLOCKS, plain.slice(2));
  if (name[1] === 'n') return block;
  const script = respell(name.slice(2), 'sc=');
  // Java means the script, and .NET the block if there is one of that name.
  if (script && !/^is(latin|han|hangul|common|inherited)$/.test(plain))
    throw ambiguous(text, `write ${script.replace('sc=', 'Script=')} for the script, or a range for the block`);
  return script ?? block ?? respell(name.slice(2));
}

/** Reads what follows `\p` or `\P`. */
export function readProperty(reader: Reader, letter: string): string {
  const [written = '', caret, braced, single] = reader.take(/\{(\^?)([^{}]{1,80})\}|([A-Z])/y) ?? [];
  const text = `\\${letter}${written}`;
  const name = braced ?? single ?? '';
  const isNative = compiles(text, 'u');
  const set = compiles(`\\p{${name}}`, 'u') ? `\\p{${name}}` : foreignProperty(name, text);
  if (!set) throw inexpressible(`the property ${text}`);
  if (!isNative) reader.note(`the property ${text}`, set);
  // Where case is ignored, `\P{Lu}` would match everything.
  if (isNative && !reader.has('i')) return text;
  return (letter === 'P') === Boolean(caret) ? set : `^${set}`;
}
