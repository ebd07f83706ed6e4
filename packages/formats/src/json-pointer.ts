export const BAD_ESCAPE = /~(?![01])/;
const LEVELS_UP = /^(?:0|[1-9]\d*)(?:#?$|\/)/;
const LEVELS_UP_AND_SHIFT = /^(?:0|[1-9]\d*)(?:[+-](?:0|[1-9]\d*))?(?:#?$|\/)/;

/** An RFC 6901 pointer in its string form, such as `/a~1b/0`. */
export function jsonPointer(text: string): boolean {
  return text === '' || (text[0] === '/' && !BAD_ESCAPE.test(text));
}

/** A Relative JSON Pointer as 2020-12 has it, which may shift an array index: `1/a`, `0#`, `0-1/a`. */
export function relativeJsonPointer(text: string): boolean {
  return LEVELS_UP_AND_SHIFT.test(text) && !BAD_ESCAPE.test(text);
}

/** A Relative JSON Pointer as draft-07 and 2019-09 have it, with no index shift. */
export function draft7RelativeJsonPointer(text: string): boolean {
  return LEVELS_UP.test(text) && !BAD_ESCAPE.test(text);
}
