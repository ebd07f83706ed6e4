import { atomOf, readClass } from './classes.js';
import { expectNoUnicodeFlag, readEscape, VERTICAL_SPACE } from './escapes.js';
import { ignoreCase } from './ignore-case.js';
import { ambiguous, inexpressible, Reader } from './reader.js';

interface Group {
  /** Its index among the pieces. */
  readonly start: number;
  readonly end: string;
  readonly outerFlags: string;
  readonly isInLookBehind: boolean;
}

const ANCHORS: Readonly<Record<string, string>> = {
  '\\A': '^',
  '\\G': '^',
  '\\z': '$',
  // Python's reading. Elsewhere a last line feed may follow, as it may follow `$` there and not in ECMAScript.
  '\\Z': '$',
  '\\K': '',
  '[[:<:]]': '\\b(?=\\w)',
  '[[:>:]]': '\\b(?<=\\w)',
  '(*UTF)': '',
  '(*UTF8)': '',
  '(*F)': '(?!)',
  '(*FAIL)': '(?!)',
};

/** What `(` may start, and ECMAScript has nothing like. */
const REFUSED_GROUPS: readonly (readonly [RegExp, string])[] = [
  [/\?(?:R|[+-]?\d+|(?:&|P>)\w+)\)/y, 'the recursion'],
  [/\?\([^()]{0,40}\)?/y, 'the conditional'],
  [/\?\|/y, 'the branch reset'],
  [/\?[<']\w*-\w+[>']/y, 'the balancing group'],
  [/\?[<']\d+[>']/y, 'the numbered group'],
  [/\?(?:C\d*|\??\{)/y, 'the callout'],
  [/\*[A-Za-z:][\w:=]*\)?/y, 'the verb'],
];

/**
 * One pass over a pattern. A reference may come before its group, and the flag `i` serves only if the whole pattern
 * ignores case, so a second pass is given the first.
 */
export class Translator extends Reader {
  readonly pieces: string[] = [];
  /** The names of the capturing groups in order; undefined for one without. */
  readonly captures: (string | undefined)[] = [];
  hasReferences = false;
  heedsCase = false;
  ignoresCase = false;
  private readonly open: Group[] = [];
  /** The repeated groups that are in no atomic part yet, as ranges of pieces. */
  private readonly loops: [start: number, end: number][] = [];
  /** Where among the pieces the thing starts that a quantifier would repeat. */
  private repeatable: number | undefined;

  constructor(
    source: string,
    private readonly first?: Translator,
  ) {
    super(source);
    while (this.index < source.length) this.readTerm();
    if (this.open.length > 0) throw new SyntaxError('Unterminated group');
  }

  private readTerm(): void {
    if (this.has('x') && this.take(/[\t-\r ]+|#[^\n]*/y)) return;
    const upTo = this.repeatable === undefined ? null : this.take(/(\{,\d+\})([?+]?)/y);
    const [, count, mode] = upTo ?? this.take(/([*+?]|\{\d+(?:,\d*)?\})([?+]?)/y) ?? [];
    if (count) this.repeat(upTo ? this.note(`the quantifier ${count}`, `{0${count.slice(1)}`) : count, mode);
    else if (this.take(/\(\?#[^)]*\)/y)) this.translated.add('a comment (?#...)');
    else if (!this.readAnchor() && !this.readReference()) this.readAtom();
  }

  private readAtom(): void {
    const [character] = this.take(/./suy) as RegExpExecArray;
    if (character === '\\') this.readBackslash();
    else if (character === '(') this.openGroup();
    else if (character === ')') this.closeGroup();
    else if (character === '[') this.match(readClass(this));
    else if (character === '.') this.add(this.has('s') ? '[^]' : this.has('d') ? '[^\\n]' : '.');
    else if (character === '|') this.assert('|');
    else if (character === '^') this.assert(this.has('m') ? '(?<![^\\n])' : '^');
    else if (character === '$') this.assert(this.has('m') ? '(?![^\\n])' : '$');
    else this.match(atomOf(character.codePointAt(0) as number));
  }

  private add(piece: string): void {
    this.repeatable = this.pieces.push(piece) - 1;
  }

  /** Adds what no quantifier may follow. */
  private assert(piece: string): void {
    this.pieces.push(piece);
    this.repeatable = undefined;
  }

  private match(atom: string): void {
    this[this.has('i') ? 'ignoresCase' : 'heedsCase'] = true;
    this.add(this.has('i') && this.first?.heedsCase ? ignoreCase(atom) : atom);
  }

  private repeat(count: string, mode = ''): void {
    const start = this.repeatable;
    if (start === undefined) throw new SyntaxError('Nothing to repeat');
    if (this.pieces.length - start > 1) this.loops.push([start, this.pieces.length]);
    if (mode === '+') this.expectNoEmptyLoop(start);
    const [before, after] = mode === '+' ? this.atomic(`the possessive quantifier ${count}+`) : ['', mode];
    this.pieces[start] = before + this.pieces[start];
    this.assert(count + after);
  }

  /** A look-ahead gives nothing back, so `(?>X)` becomes `(?:(?=(?<a1>X))\k<a1>)`. */
  private atomic(construct: string): [before: string, after: string] {
    if (this.open.at(-1)?.isInLookBehind) throw inexpressible(`${construct} in a look-behind`);
    return this.note(construct, [`(?:(?=(?<a${this.index}>`, `))\\k<a${this.index}>)`]);
  }

  /** ECMAScript skips a round that matches nothing, where others stop. Only in an atomic part does that show. */
  private expectNoEmptyLoop(from: number): void {
    while ((this.loops.at(-1)?.[0] ?? -1) >= from) {
      const body = this.pieces
        .slice(...(this.loops.pop() as [number, number]))
        .join('')
        .replace(/\\k<g\d+>/g, 'x');
      if (new RegExp(body, 'u').test(''))
        throw inexpressible('a possessive or atomic repeat of a group that may be empty');
    }
  }

  private readAnchor(): boolean {
    const [text, braces] = this.take(/\\[bB](\{[a-z]+\})?|\\[AGzZK]|\[\[:[<>]:\]\]|\(\*(?:UTF8?|F|FAIL)\)/y) ?? [];
    if (!text) return false;
    if (braces) throw inexpressible(`the boundary ${text}`);
    const translation = ANCHORS[text];
    if (translation === undefined) expectNoUnicodeFlag(this, text);
    else this.translated.add(`the ${text[0] === '(' ? 'verb' : 'anchor'} ${text}`);
    this.assert(translation ?? text);
    return true;
  }

  private readReference(): boolean {
    const [digits] = this.sees(/\\[1-9]\d*/y) ?? [];
    // Without so many groups, the digits are an octal escape.
    if (digits && this.first && Number(digits.slice(1)) > this.first.captures.length) {
      if (digits.length < 4) this.doubt ??= ambiguous(`${digits} without such a group`, 'add the group');
      return false;
    }
    const native = this.take(/\\([1-9]\d*)|\\k<([\p{IDS}$_][\p{IDC}$]*)>/uy);
    const match = native ?? this.take(/\\(?:k[<'{]|g\{)([\p{IDC}-]+)[>'}]|\\g(-?\d+)|\(\?P=(\p{IDC}+)\)/uy);
    if (match) this.refer(match.slice(1).join(''), match[0], !native);
    return match !== null;
  }

  private readBackslash(): void {
    const call = this.sees(/g(?:<[^>]*>|'[^']*')/y);
    if (call) throw inexpressible(`the recursion \\${call[0]}`);
    if (this.take(/R/y)) {
      this.add(this.note('the line break \\R', `(?:\\r\\n|(?!\\r\\n)[${VERTICAL_SPACE}])`));
      return;
    }
    const characters = readEscape(this);
    this.hasSurrogates ||= typeof characters === 'number' && characters >= 0xd800 && characters <= 0xdfff;
    this.match(atomOf(characters));
  }

  private refer(name: string, text: string, isForeign: boolean): void {
    const construct = `the back-reference ${text}`;
    if (isForeign) this.note(construct, name);
    this.hasReferences = true;
    this[this.has('i') ? 'ignoresCase' : 'heedsCase'] = true;
    // The first pass does not know the group yet, and any character stands in.
    this.add(this.first ? `\\k<g${this.groupOf(name, construct, this.first)}>` : 'x');
  }

  private groupOf(name: string, construct: string, { captures, heedsCase }: Translator): number {
    const relativeTo = name[0] === '-' ? this.captures.length + 1 : 0;
    const number = /^-?\d+$/.test(name) ? relativeTo + Number(name) : captures.indexOf(name) + 1;
    if (number < 1 || number > captures.length) throw new SyntaxError(`${construct} has no group`);
    if (captures.indexOf(name) !== captures.lastIndexOf(name))
      throw ambiguous(construct, 'give each group its own name');
    if (this.has('i') && heedsCase) throw inexpressible(`${construct}, where only a part ignores case,`);
    return number;
  }

  private openGroup(): void {
    for (const [start, construct] of REFUSED_GROUPS) {
      const refused = this.sees(start);
      if (refused) throw inexpressible(`${construct} (${refused[0]}`);
    }
    const outerFlags = this.flags;
    const [kind, name] = this.take(/\?(?:[:=!>]|<[=!]|(?:P?<|')([\p{IDC}$]+)[>'])/uy) ?? [];
    let [before, end] = [`(${kind}`, ')'];
    if (kind === '?>') [before, end] = this.atomic('the atomic group (?>...)');
    // With the flag `u`, a look-ahead needs a group around it to be repeated.
    else if (kind === '?=' || kind === '?!') [before, end] = [`(?:(${kind}`, '))'];
    else if (name || !(kind || this.sees(/\?/y))) before = this.capture(kind, name);
    else if (!kind) {
      this.repeatable = undefined;
      if (!this.readFlags()) return;
      before = '(?:';
    }
    const isInLookBehind = /^\?<?[=!]/.test(kind ?? '') ? kind?.[1] === '<' : Boolean(this.open.at(-1)?.isInLookBehind);
    this.open.push({ start: this.pieces.length, end, outerFlags, isInLookBehind });
    this.assert(before);
  }

  /** Atomic groups add captures of their own, so references go by names that are made of the numbers. */
  private capture(text: string | undefined, name: string | undefined): string {
    if (!name && this.has('n')) return '(?:';
    if (text && text[1] !== '<') this.note(`the named group (${text}...)`, name);
    else if (name && this.captures.includes(name)) this.note(`the repeated group name ${name}`, name);
    const number = this.captures.push(name);
    return this.first?.hasReferences ? `(?<g${number}>` : '(';
  }

  /** Reads `?i-s)` or `?i-s:`, and says whether a group follows. */
  private readFlags(): boolean {
    const [text, reset, on = '', off = '', end] = this.take(/\?(\^?)([a-zA-Z]*)(?:-([a-zA-Z]+))?([:)])/y) ?? [];
    if (!text || text === '?)') throw new SyntaxError('Invalid group');
    const [unknown] = /xx|[^adimnsuxJ]/.exec(on + off) ?? [];
    if (unknown) throw ambiguous(`the flag (?${unknown})`, 'remove it');
    this.flags = [...new Set((reset ? '' : this.flags) + on)].filter((flag) => !off.includes(flag)).join('');
    return this.note(`the inline flags (${text}${end === ':' ? '...)' : ''}`, end === ':');
  }

  private closeGroup(): void {
    const group = this.open.pop();
    if (!group) throw new SyntaxError("Unmatched ')'");
    if (group.end.includes('\\k')) this.expectNoEmptyLoop(group.start);
    this.pieces.push(group.end);
    this.flags = group.outerFlags;
    this.repeatable = group.start;
  }
}
