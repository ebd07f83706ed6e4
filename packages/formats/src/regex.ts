// The platform's parser gives the verdict. Three things cost it far more than their length, so the pattern is first
// rewritten into one that is just as valid: property escapes (a large set each), backreferences (a walk over all
// open groups each), and long classes (an insertion sort).

/** A property escape, or an escaped backslash, which starts none. */
const PROPERTY = /\\[pP]\{[\w=]*\}|\\\\/g;
/** A backreference, a class up to its `]`, or an escape that hides the start of either. */
const BACKREFERENCE_OR_CLASS = /\\[1-9]\d*|\\k<[\w$\\{}\x80-\uffff]*>|\[[^\\\]]*(?:\\.[^\\\]]*)*|\\[\\[]/gs;
const CLASS_ATOM = /\\(?:u\{\w*\}|u[dD][89abAB]..\\u[dD][c-fC-F]..|u....|x..|c.|\d{1,3}|.)|./;
const MAX_CLASS_MEMBERS = 200;
const MEANINGFUL_ESCAPE = /\\(?:c[a-zA-Z]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|k<|[^a-zA-Z]|[bBdDfnrsStvwW])/g;

function splitLongClass(text: string, flags: string): string {
  if (text.length <= MAX_CLASS_MEMBERS) return text;
  const atom = `(?:${CLASS_ATOM.source})`;
  const someMembers = new RegExp(`(?:${atom}(?:-${atom})?){1,${MAX_CLASS_MEMBERS}}`, `gs${flags}`);
  return `[^${text.replace(/^\[\^?/, '').replace(someMembers, '$&][^')}`;
}

function cheapToParse(text: string, flags: string): string {
  // Each distinct escape is parsed once, at the front, and leaves a stand-in.
  const front = new Set<string>();
  const moveToFront = (token: string): string => {
    if (token === '\\\\' || token === '\\[') return token;
    front.add(token);
    return '\\d';
  };
  const rest = text
    .replace(PROPERTY, moveToFront)
    .replace(BACKREFERENCE_OR_CLASS, (token) => (token[0] === '[' ? splitLongClass(token, flags) : moveToFront(token)));
  return `${[...front].join('')}|${rest}`;
}

function parses(text: string, flags: string): boolean {
  try {
    new RegExp(cheapToParse(text, flags), flags);
    return true;
  } catch {
    return false;
  }
}

/** An ECMA-262 pattern under the `u` flag, as 2020-12 has it. The pattern is parsed, never run. */
export function regex(text: string): boolean {
  return parses(text, 'u');
}

/**
 * An ECMA-262 pattern with or without the `u` flag, as the drafts up to 2019-09 have it, so `\-` and `[\w-.]` pass.
 * An escaped letter with no meaning, such as `\a` or `\Z`, belongs to another dialect and fails.
 */
export function draft7Regex(text: string): boolean {
  return regex(text) || (!text.replace(MEANINGFUL_ESCAPE, '').includes('\\') && parses(text, ''));
}
