import { compiles } from './reader.js';
import { Translator } from './translator.js';

export interface TranslatedPattern {
  /** With `flags`, the arguments for `new RegExp`. It tests as the pattern does, but its groups may differ. */
  readonly source: string;
  readonly flags: string;
  /** A phrase for each construct of another language that was rewritten, such as `the anchor \A`. */
  readonly translated: readonly string[];
}

const byCode = (character: string) => `\\u{${character.codePointAt(0)?.toString(16)}}`;

/**
 * Reads a pattern of ECMAScript, Python, Java, PCRE, Go or .NET. What ECMAScript has keeps its meaning there. It throws a
 * `SyntaxError` for a malformed pattern, and for a construct that has no single meaning or cannot be expressed.
 */
export function translatePattern(source: string): TranslatedPattern {
  if (compiles(source, 'u')) return { source, flags: 'u', translated: [] };
  const unquoted = source.replace(/\\(?:Q(.*?)(?:\\E|$)|(E)|.)/gs, (text, quoted?: string, end?: string) =>
    end ? '' : (quoted?.replace(/./gsu, byCode) ?? text),
  );
  const first = new Translator(unquoted);
  const needsSecond = first.hasReferences || (first.ignoresCase && first.heedsCase);
  const { pieces, translated, doubt, hasSurrogates } = needsSecond ? new Translator(unquoted, first) : first;
  if (unquoted !== source) translated.add('quoting with \\Q...\\E');
  if (doubt && translated.size > 0) throw doubt;
  if (hasSurrogates && translated.size === 0 && isForCodeUnits(source)) return { source, flags: '', translated: [] };
  const flags = first.ignoresCase && !first.heedsCase ? 'iu' : 'u';
  const result = pieces.join('');
  // The platform finds what is left, such as a range that is out of order.
  new RegExp(result, flags);
  return { source: result, flags, translated: [...translated] };
}

/** Whether more than needless escapes keep a pattern from the flag `u`, so that its author thought in code units. */
function isForCodeUnits(source: string): boolean {
  const respelt = source.replace(/\\(\W|_)/gu, (_, character) => byCode(character));
  return !/\\[pPu]\{/.test(source) && !compiles(respelt, 'u') && compiles(source, '');
}
