// Writes a pattern so that ECMAScript reads it as the engine does, and Python's `re` and RE2 read it too where they can.
import type { Subschema } from '@polyschema/core';
import { placeOf } from '../graph/nodes';
import { refusal } from '../rewrite/notes';

/** The escapes for one character that some other reader lacks. */
const BY_CODE = /\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|\\u\{\w+\}|\\u\w{4}|\\c\w/;
const IN_CLASS = new RegExp(`${BY_CODE.source}|\\\\?.`, 'gsu');
/** A class, the start of a group, a reference by name, or one character or escape. */
const TOKEN = new RegExp(`\\[(?:\\\\.|[^\\]])*\\]|\\((?:\\?<[^=!][^>]*>|\\?)?|\\\\k<[^>]+>|${IN_CLASS.source}`, 'gsu');

function isValid(pattern: string): boolean {
  try {
    new RegExp(pattern, 'u');
    return true;
  } catch {
    return false;
  }
}

function characterOf(escaped: string): string {
  if (escaped[1] === 'c') return String.fromCharCode(escaped.charCodeAt(2) % 32);
  return String.fromCodePoint(...(escaped.match(/[\da-f]+/gi) ?? []).map((code) => Number.parseInt(code, 16)));
}

/** `before` is what has been written so far, which the character must not join. */
function spell(character: string, before: string): string {
  const code = (character.codePointAt(0) as number).toString(16);
  if (/[\udc00-\udfff]/u.test(character) && /\\ud[89ab]\w\w$/.test(before)) return `\\u{${code}}`;
  if (/\p{Cs}/u.test(character)) return `\\u${code}`;
  if (/[\p{Cc}\xa0\xad]/u.test(character) || (/\d/.test(character) && /\\\d+$/.test(before)))
    return `\\x${code.padStart(2, '0')}`;
  return character.replace(/[$(-+.?[-^{-}]/, '\\$&');
}

function respellClass(text: string): string {
  if (text === '[^]') return '[\\s\\S]';
  if (text === '[]') return '[^\\s\\S]';
  return (text.match(IN_CLASS) ?? []).reduce((before, token) => {
    if (token === '\\b') return `${before}\\x08`;
    return before + (BY_CODE.test(token) ? spell(characterOf(token), before).replace('-', '\\-') : token);
  });
}

/** It takes a pattern that is valid with the flag `u`. Languages spell names of groups differently, so those become numbers. */
function portable(pattern: string): string {
  const tokens = pattern.match(TOKEN) ?? [];
  const nameIn = (token: string) => token.slice(3, -1).replace(new RegExp(BY_CODE, 'g'), characterOf);
  const opensGroup = (token: string) => token === '(' || token.startsWith('(?<');
  const names = tokens.filter(opensGroup).map(nameIn);
  return tokens.reduce((before: string, token) => {
    if (token[0] === '[') return before + respellClass(token);
    if (opensGroup(token)) return `${before}(`;
    if (token.startsWith('\\k'))
      return `${before}(?:${names.map((name, index) => (name === nameIn(token) ? `\\${index + 1}` : '')).join('')})`;
    return before + (BY_CODE.test(token) ? spell(characterOf(token), before) : token);
  }, '');
}

/** `path` leads from the schema to the pattern. */
export function writePattern(pattern: string, node: Subschema, ...path: string[]): string {
  if (isValid(pattern)) return portable(pattern);
  const { source = pattern, flags = '' } = node.dialect.translatePattern?.(pattern) ?? {};
  if (!/^u?$/.test(flags))
    throw refusal('The pattern needs flags, which JSON Schema does not have', placeOf(node, ...path));
  return isValid(source) ? portable(source) : source;
}
