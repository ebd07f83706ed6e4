/** One UTF-16 unit as JavaScript, JSON and regular expressions spell it. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/**
 * Spells out, as `\uXXXX`, what could steer a terminal or is not allowed in XML: control characters, line separators,
 * the marks that reorder text, and halves of surrogate pairs. Characters in `kept` stay.
 */
export function printable(text: string, kept = ''): string {
  if (/^[ -~]*$/.test(text)) return text;
  const spelt = (unit: string) => (kept.includes(unit) ? unit : unicodeEscape(unit));
  return text.replace(/[\p{Cc}\p{Cs}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu, spelt);
}
