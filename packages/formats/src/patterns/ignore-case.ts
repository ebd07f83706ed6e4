import { literal } from './reader.js';

/** Made on first use. No character beyond the first two planes has case. */
let casedCharacters: string | undefined;

function findCased(): string {
  let cased = '';
  for (let start = 0; start < 0x20000; start += 0x400) {
    const block = String.fromCodePoint(...Array.from({ length: 0x400 }, (_, offset) => start + offset));
    cased += block.replace(/\P{Changes_When_Casemapped}+/gu, '');
  }
  return cased;
}

/** Makes an expression for one character ignore case without the flag: `k` gives `(?:k|[K\u{212a}])`. */
export function ignoreCase(atom: string): string {
  casedCharacters ??= findCased();
  const [exact, loose] = ['gu', 'giu'].map((flags) => new Set(casedCharacters?.match(new RegExp(atom, flags))));
  const lacking = (all = new Set<string>(), some = all) =>
    [...all].map((each) => (some.has(each) ? '' : literal(each.codePointAt(0) as number))).join('');
  const [added, removed] = [lacking(loose, exact), lacking(exact, loose)];
  return added || removed ? `(?:${removed && `(?![${removed}])`}${atom}${added && `|[${added}]`})` : atom;
}
