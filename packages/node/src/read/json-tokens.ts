// Steps through JSON, JSONC or JSON5 without checking it: that is the parsers' job.
import type { Span } from './source';

/** Reads the name of a member from its token. */
export type NameReader = (token: string) => string;

const SKIPPED = /[\s,:]+|\/\/.*|\/\*[\s\S]*?\*\//y;
const BARE = /[^\s,:{}[\]/]+/y;

export const opens = (character: string | undefined) => character === '{' || character === '[';
export const closes = (character: string | undefined) => character === '}' || character === ']';

/** The offset after the closing quote of the string that starts here. */
export function endOfString(text: string, start: number): number {
  const quote = text[start] as string;
  for (let at = text.indexOf(quote, start + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    let before = at - 1;
    while (text[before] === '\\') before--;
    if ((at - before) % 2 === 1) return at + 1;
  }
  return text.length;
}

/** Where the next bracket, name or scalar starts. */
export function startOfToken(text: string, from: number): number {
  let at = from;
  for (;;) {
    const code = text.charCodeAt(at);
    if (code <= 0x20 || code === 0x2c || code === 0x3a) at++;
    else if (code !== 0x2f && code < 0x80) return at;
    else {
      SKIPPED.lastIndex = at;
      if (!SKIPPED.test(text)) return at;
      at = SKIPPED.lastIndex;
    }
  }
}

export function endOfToken(text: string, start: number): number {
  if (text[start] === '"' || text[start] === "'") return endOfString(text, start);
  BARE.lastIndex = start;
  return BARE.test(text) ? BARE.lastIndex : start + 1;
}

export function tokenAt(text: string, from: number): Span {
  const start = startOfToken(text, from);
  return { start, end: endOfToken(text, start) };
}

/** Crosses text several times as fast as a loop does. It stops at a string with an escape, and before its stack grows. */
const BETWEEN_BRACKETS = /(?:[^"'{}[\]/]+|"[^"\\]*"){1,256}/y;
const WORTH_REMEMBERING = 4096;

/** The offset after a value. The ends of large containers go into `known`, so that no level is crossed twice. */
export function endOfValue(text: string, start: number, known?: Map<number, number>): number {
  if (!opens(text[start])) return endOfToken(text, start);
  const remembered = known?.get(start);
  if (remembered !== undefined) return remembered;
  const open: number[] = [];
  for (let at = start; at < text.length; ) {
    const character = text[at];
    if (opens(character)) open.push(at++);
    else if (closes(character)) {
      const opened = open.pop() as number;
      if (++at - opened > WORTH_REMEMBERING) known?.set(opened, at);
      if (open.length === 0) return at;
    } else if (character === '/') at = Math.max(at + 1, startOfToken(text, at));
    else {
      BETWEEN_BRACKETS.lastIndex = at;
      at = BETWEEN_BRACKETS.test(text) ? BETWEEN_BRACKETS.lastIndex : endOfString(text, at);
    }
  }
  return text.length;
}
