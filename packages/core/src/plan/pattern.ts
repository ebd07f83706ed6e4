import type { EngineOptions } from '../options';
import { unicodeEscape } from '../printable';

export interface Pattern {
  readonly source: string;
  test(text: string): boolean;
}

/** A pattern that needs no regular expression, because it only looks for fixed text. */
export interface Literal {
  readonly method: 'startsWith' | 'endsWith' | 'includes';
  readonly text: string;
}

export interface CompiledPattern extends Pattern {
  readonly literal: Literal | undefined;
  /** Undefined for a literal, and for another engine's expression. */
  readonly regex: RegExp | undefined;
}

/** It throws what the regular expression engine throws. */
export function compilePattern(source: string, engine: EngineOptions['regex']): CompiledPattern {
  const literal = literalOf(source);
  if (literal) return { source, literal, regex: undefined, test: (text) => text[literal.method](literal.text) };
  const regex = engine ? undefined : toRegExp(source);
  const matcher = engine ? engine(source) : (regex as RegExp);
  return { source, literal, regex, test: (text) => matcher.test(text) };
}

function toRegExp(source: string): RegExp {
  try {
    return new RegExp(source, 'u');
  } catch {
    try {
      // Spelling needless escapes such as `\-` by their code keeps the `u` flag, and so what `\p{L}` and `.` mean.
      const respelt = source.replace(/\\(\W|_)/g, (_, char) => unicodeEscape(char));
      return new RegExp(respelt, 'u');
    } catch {
      return new RegExp(source);
    }
  }
}

function literalOf(source: string): Literal | undefined {
  const atStart = source[0] === '^';
  const atEnd = source.endsWith('$');
  if ((atStart && atEnd) || source.length > 100) return undefined;
  const body = source.slice(atStart ? 1 : 0, atEnd ? -1 : source.endsWith('.*') ? -2 : undefined);
  if (!/^(?:[\w\-/:@#% ]|\\[.$/*+?])*$/.test(body)) return undefined;
  return { method: atStart ? 'startsWith' : atEnd ? 'endsWith' : 'includes', text: body.replaceAll('\\', '') };
}
