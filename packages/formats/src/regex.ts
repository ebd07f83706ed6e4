/** A property escape, a backreference, any other escape, or a bracket. */
const TOKEN = /\\(?:([pP]\{[\w=]*\})|([1-9]\d*|k<[\w$\\{}\x80-\uffff]*>)|.)|[[\]]/gs;
const ESCAPE = /\\(?:c[a-zA-Z]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|k<|[^a-zA-Z]|[bBdDfnrsStvwW])/g;

/**
 * Asks the platform's parser. That builds a large set for each property escape and walks all open groups for each
 * backreference, so each distinct one is moved to the front, where it is parsed once, and leaves a cheap stand-in.
 */
function parses(text: string, flags: string): boolean {
  const costly = new Set<string>();
  let inClass = false;
  const rest = text.replace(TOKEN, (token, property?: string, backreference?: string) => {
    if (token.length === 1) inClass = token === '[';
    if (!property && (!backreference || inClass)) return token;
    costly.add(token);
    return '\\d';
  });
  try {
    new RegExp(`${[...costly].join('')}|${rest}`, flags);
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
  return regex(text) || (!text.replace(ESCAPE, '').includes('\\') && parses(text, ''));
}
