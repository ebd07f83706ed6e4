import { unicodeRegex } from '../syntax/spelling';

const RESERVED = `abstract any arguments as asserts await bigint boolean break case catch class const continue debugger default delete
do else enum eval export extends false finally for function globalThis if implements import in infer instanceof interface intrinsic keyof let
never new null number object package private protected public readonly return static string super switch symbol this throw true try
typeof undefined unique unknown var void while with yield`;

/** Compilers differ on the letters beyond the first plane of Unicode, so those are left out. */
const WORD = '(?:(?=\\p{ID_Continue})(?![\\u{10000}-\\u{10ffff}])[\\p{L}\\p{Mn}\\p{Mc}\\p{Nd}])+';

const wordsOf = (text: string): string[] => text.normalize().match(unicodeRegex(WORD)) ?? [];

export function isTypeName(text: string): boolean {
  const isIdentifier = unicodeRegex('^[\\p{L}_$]').test(text) && /^[_$]*$/.test(text.replace(unicodeRegex(WORD), ''));
  return isIdentifier && !RESERVED.split(/\s/).includes(text);
}

/** `PullRequest` for `pull_request`. It may be empty, or start with a digit. */
export function pascalCase(text: string): string {
  const words = wordsOf(text);
  const isShouted = words.length > 1 && text === text.toUpperCase();
  return words.map((word) => word.charAt(0).toUpperCase() + (isShouted ? word.toLowerCase() : word).slice(1)).join('');
}

/** A name for a type. One that starts with a capital is kept as it is. Undefined if the text has no word. */
export function typeName(text: string | undefined): string | undefined {
  if (text === undefined || /^[A-Z]\w*$/.test(text)) return text;
  const name = pascalCase(text);
  return [name, `_${name}`].find((each) => name !== '' && isTypeName(each));
}

const MOST_WORDS_IN_TITLE = 4;

/** The name in a title, without the words that only call it a schema. */
export function nameInTitle(title: string | undefined): { name: string; isShort: boolean } | undefined {
  const subject = title
    ?.replace(/^(?:(?:an?|the) )?(?:(?:json[ -]?)?schema (?:for|of) (?:(?:an?|the) )?)?/i, '')
    .replace(/ (?:json[ -]?)?schema$| files$/i, '');
  const name = typeName(subject);
  return name === undefined ? undefined : { name, isShort: wordsOf(subject ?? '').length <= MOST_WORDS_IN_TITLE };
}

/** `Step` for `Steps`. Undefined if the name does not look like an English plural. */
export function singular(name: string): string | undefined {
  if (/[^aeiou]ies$/.test(name)) return `${name.slice(0, -3)}y`;
  if (/(?:ss|x|ch|sh|[aA]lias|tatus)es$/.test(name) && !/[cC]aches$/.test(name)) return name.slice(0, -2);
  return /[a-z]{2}s$/.test(name) && !/(?:[sui]|[aA]lia)s$/.test(name) ? name.slice(0, -1) : undefined;
}
