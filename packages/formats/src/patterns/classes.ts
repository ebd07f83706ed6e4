import { type Characters, readEscape } from './escapes.js';
import { posixClass } from './properties.js';
import { ambiguous, inexpressible, literal, type Reader } from './reader.js';

const DEEPEST = 8;

/** What matches one of these characters. */
export function atomOf(characters: Characters): string {
  if (typeof characters === 'number') return literal(characters);
  return /^\\(\w|[pP]\{[\w=]+\})$/.test(characters) ? characters : `[${characters}]`;
}

/**
 * Whether the `[` at `start` opens a class within a class. In ECMAScript it is a plain character, so the brackets must
 * pair up, and nothing that `stop` matches may stand between the inner class and the end of the outer.
 */
function opensClass(source: string, start: number, stop: RegExp): boolean {
  if (!/^\[(?!\^?\\?\])/.test(source.slice(start, start + 4))) return false;
  let depth = 1;
  for (let index = start; index < source.length && depth <= DEEPEST; index++) {
    const character = source[index] as string;
    if (character === ']' && --depth === 0) return true;
    if (depth === 1 && index > start && character !== ']' && stop.test(character)) return false;
    if (character === '[') depth++;
    if (character === '\\') index++;
  }
  return false;
}

function readMember(reader: Reader): Characters {
  const [text, negation, name] = reader.take(/\[(?::(\^?)(\w+):|\.[\w-]+\.|=\w+=)\](?=.*?\])/sy) ?? [];
  if (text) {
    const set = name && posixClass(name);
    if (!set) throw inexpressible(`the POSIX ${name ? 'class' : 'collating element'} ${text}`);
    return reader.note(`the POSIX class ${text}`, negation + set);
  }
  const [character] = reader.take(/./suy) ?? [];
  if (character === undefined) throw new SyntaxError('Unterminated character class');
  return character === '\\' ? readEscape(reader) : (character.codePointAt(0) as number);
}

/** Reads a member, or two with a hyphen between them. Ranges come back as sets. */
function readRange(reader: Reader): Characters[] {
  const first = readMember(reader);
  const isRange = reader.sees(/-[^\]]/y) && !seesSubtraction(reader) && reader.take(/-/y);
  const last = isRange ? readMember(reader) : first;
  if (typeof first === 'number' && typeof last === 'number') {
    reader.hasSurrogates ||= first <= 0xdfff && last >= 0xd800 && last <= 0xffff;
    return [isRange ? `${literal(first)}-${literal(last)}` : first];
  }
  if (!isRange) return [first];
  // Beside a set a hyphen is itself. ECMAScript allows that only where it has no properties.
  if (/\\[pP]\{/.test(reader.source)) reader.note('a "-" beside a class such as \\s', first);
  if (typeof last === 'number' && reader.sees(/-[^\]]/y))
    reader.doubt ??= ambiguous('a range that follows a class and a "-"', 'write that "-" as \\-');
  return [first, 0x2d, last];
}

function seesSubtraction(reader: Reader): boolean {
  const operator = reader.sees(/--?(?=\[(?!:))/y);
  return operator !== null && opensClass(reader.source, reader.index + operator[0].length, /./s);
}

/** Reads what follows `[`, and gives an expression that matches one character. */
export function readClass(reader: Reader, depth = 0): string {
  if (depth > DEEPEST) throw new SyntaxError('Classes are nested too deeply');
  const start = reader.index - 1;
  const isNegated = reader.take(/\^/y) !== null;
  let members = '';
  /** Negated sets and inner classes, which no class of ECMAScript can hold. */
  let others: string[] = [];
  let conditions = '';
  let hasInner = false;
  // A look-ahead keeps members that overlap from being tried in turn, which could take exponential time.
  const union = () => (others.length > 0 ? `(?:(?=${[`[${members}]`, ...others].join('|')})[^])` : `[${members}]`);

  let startsWithBracket = seesBracketAsMember(reader, isNegated);
  while (startsWithBracket || !reader.take(/\]/y)) {
    startsWithBracket = false;
    const { source, index } = reader;
    if (index > start + 1 && seesSubtraction(reader)) {
      reader.take(/-+\[/y);
      conditions += reader.note('class subtraction', `(?!${readClass(reader, depth + 1)})`);
      reader.take(/\]/y);
      return `(?:${conditions}${isNegated ? `(?!${union()})[^]` : union()})`;
    }
    if (reader.sees(/&&/y)) {
      if (reader.sees(/&&\\[pP]/y) || opensClass(source, index + 2, /(?!)/)) {
        reader.take(/&&/y);
        conditions += reader.note('class intersection', `(?=${union()})`);
        [members, others] = ['', []];
        continue;
      }
      reader.doubt ??= ambiguous('"&&" in a class', 'write &&[...] for an intersection, or else one "&"');
    }
    if (
      reader.sees(/\[(?![:.=]\^?[\w-]+[:.=]\])/y) &&
      (hasInner || conditions || opensClass(source, index, /[*+?{|()]/))
    ) {
      reader.take(/\[/y);
      others.push(readClass(reader, depth + 1));
      hasInner = true;
      continue;
    }
    for (const member of readRange(reader)) {
      if (typeof member === 'number') members += literal(member);
      else if (member[0] === '^') others.push(`[${member}]`);
      else members += member;
    }
  }
  // Only Java has classes within classes, and only an intersection shows that the pattern is Java's.
  if (hasInner && !conditions && depth === 0) {
    const text = reader.source.slice(start, reader.index);
    throw ambiguous(`the class within a class in ${text}`, 'merge the two, or write the bracket as \\[');
  }
  if (!conditions && others.length === 0) return `[${isNegated ? '^' : ''}${members}]`;
  return isNegated ? `(?:(?!${conditions}${union()})[^])` : `(?:${conditions}${union()})`;
}

/** ECMAScript's `[^]` is any character and its `[]` none. Elsewhere a `]` that comes first is a member. */
function seesBracketAsMember(reader: Reader, isNegated: boolean): boolean {
  if (!reader.sees(/\](?:\\.|\[:\w+:\]|[^\][\\])*\[?\]/sy)) return false;
  if (!isNegated || !reader.sees(/\][*+?{|)]/y)) return reader.note('a "]" at the start of a class', true);
  reader.doubt ??= ambiguous('"[^]" before a "]"', 'write [^\\] or [\\s\\S]');
  return false;
}
