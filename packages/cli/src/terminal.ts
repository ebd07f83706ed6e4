import { printable } from '@polyschema/core/toolkit';
import { stringify } from './values/print-json';

const PLAIN = /^[ -~]*$/;

/** Makes users' text safe for a terminal, but keeps line feeds and tabs. JSON keeps its meaning. */
export function printableLines(text: string): string {
  return printable(text, '\n\t');
}

export function printableJson(value: unknown): string {
  return printableLines(stringify(value));
}

/** The columns that a text takes: none for a combining mark, and two for East Asian characters and emoji. */
export function widthOf(text: string): number {
  if (PLAIN.test(text)) return text.length;
  const wide =
    /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/gu;
  return [...text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '').replace(wide, '..')].length;
}

/** `1,200 errors`, or without a noun the number alone. */
export function counted(amount: number, noun?: string): string {
  const digits = String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
  return noun === undefined ? digits : `${digits} ${noun}${amount === 1 ? '' : 's'}`;
}

const STYLES = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39], yellow: [33, 39], cyan: [36, 39] };

export type Style = keyof typeof STYLES;

export function paint(style: Style, text: string): string {
  const [on, off] = STYLES[style];
  return `\x1b[${on}m${text}\x1b[${off}m`;
}
