// What TypeScript can say of the names that a pattern matches.

import type { Pattern } from '@polyschema/core';

const TEXT = /^(?:[\w\-/:@#%~ ]|\\[-.$/*+?@])*/;

const leadingText = (source: string) => TEXT.exec(source)?.[0] ?? '';
const unescaped = (text: string) => text.replaceAll('\\', '');

/** The names of a pattern that only lists some, as `^(get|put)$` does. */
export function listedNames({ source }: Pattern): string[] | undefined {
  const list = /^\^\((?:\?:)?(.*)\)\$$/.exec(source)?.[1]?.split('|') ?? /^\^(.*)\$$/.exec(source)?.slice(1);
  return list?.every((name) => leadingText(name) === name) ? list.map(unescaped) : undefined;
}

/** A pattern that matches no characters finds those in any name, unless it is tied to both ends or looks around. */
export function matchesAll(pattern: Pattern): boolean {
  const { source } = pattern;
  return pattern.test('') && !(source.includes('^') && source.includes('$')) && !/\(\?[=!<]|\\[bB]/.test(source);
}

export interface Prefix {
  readonly text: string;
  /** Whether every name that starts so matches. */
  readonly isEnough: boolean;
}

/** How all the names start that a pattern matches. */
export function prefixOf({ source }: Pattern): Prefix | undefined {
  if (!source.startsWith('^') || source.includes('|')) return undefined;
  const start = leadingText(source.slice(1));
  const rest = source.slice(1 + start.length);
  // A quantifier may take the last character away.
  const text = /^[?*{]/.test(rest) ? unescaped(start).slice(0, -1) : unescaped(start);
  return text === '' ? undefined : { text, isEnough: rest === '' || rest === '.*' };
}
