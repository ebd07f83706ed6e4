import { unicodeEscape } from './printable';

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

/** Builds regular expressions in place of the platform's `RegExp`. */
export type RegexEngine = (source: string) => { test(text: string): boolean };

/** Gives what to hand to `new RegExp`, and a phrase for each construct of another language that was rewritten. */
export type PatternTranslator = (source: string) => {
  readonly source: string;
  readonly flags: string;
  readonly translated: readonly string[];
};

/** It throws what the regular expression engine, or the translator, throws. Another engine gets the pattern as it is. */
export function compilePattern(source: string, engine?: RegexEngine, translate?: PatternTranslator): CompiledPattern {
  const literal = literalOf(source);
  if (literal) return { source, literal, regex: undefined, test: (text) => text[literal.method](literal.text) };
  const regex = engine ? undefined : toRegExp(source, translate);
  const matcher = engine ? engine(source) : (regex as RegExp);
  return { source, literal, regex, test: (text) => matcher.test(text) };
}

function toRegExp(source: string, translate: PatternTranslator | undefined): RegExp {
  try {
    return new RegExp(source, 'u');
  } catch {
    const rewritten = translate?.(source);
    return rewritten ? new RegExp(rewritten.source, rewritten.flags) : tolerantRegExp(source);
  }
}

/** Spelling needless escapes such as `\-` by their code keeps the `u` flag, and so what `\p{L}` and `.` mean. */
export function withEscapesByCode(source: string): string {
  return source.replace(/\\([^\w\ud800-\udfff]|_)/g, (_, char) => unicodeEscape(char));
}

function tolerantRegExp(source: string): RegExp {
  try {
    return new RegExp(withEscapesByCode(source), 'u');
  } catch {
    return new RegExp(source);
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
