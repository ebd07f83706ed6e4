const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const UNSEEN = /[^\S ]|\p{Cc}|(?<= ) /gu;

const spelt = (character: string) =>
  SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Prose has its white space folded. In a name or a value each character counts, so those that would be lost are spelt out. */
export function literal(text: string): string {
  return text.replace(UNSEEN, spelt);
}

/** A pattern between slashes. A backslash before a character that is spelt out would change its meaning, and goes. */
export function literalPattern(pattern: string): string {
  const plain = pattern.replace(/\\(.)/gs, (pair, escaped: string) => (literal(escaped) === escaped ? pair : escaped));
  return `/${literal(plain)}/`;
}
