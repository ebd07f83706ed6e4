// The quoting layer. Only `Code` and numbers can be put into code, and `quote` is the only way from text to `Code`.
import { unicodeEscape } from '../kernel/values/printable';

declare const brand: unique symbol;
export type Code = string & { readonly [brand]: true };

export function js(strings: TemplateStringsArray, ...parts: (Code | number)[]): Code {
  let code = strings[0] as string;
  for (let index = 0; index < parts.length; index++) code += `${parts[index]}${strings[index + 1]}`;
  return code as Code;
}

export function join(parts: readonly Code[], separator: Code = js``): Code {
  return parts.join(separator) as Code;
}

/** A JSON scalar as a literal that is also safe inside a script element or a comment. */
export function quote(value: unknown): Code {
  return JSON.stringify(value).replace(/[<\u2028\u2029]|\*(?=\/)/g, unicodeEscape) as Code;
}

export function list(items: readonly Code[]): Code {
  return js`[${join(items, js`,`)}]`;
}

export const TRUE = 'true' as Code;
export const FALSE = 'false' as Code;

// Every condition can stand as an operand of `&&` as it is.

export function and(conditions: readonly Code[]): Code {
  const open = conditions.filter((condition) => condition !== TRUE);
  return open.includes(FALSE) ? FALSE : open.length === 0 ? TRUE : join(open, js`&&`);
}

export function or(conditions: readonly Code[]): Code {
  const open = conditions.filter((condition) => condition !== FALSE);
  return open.includes(TRUE) ? TRUE : open.length > 1 ? js`(${join(open, js`||`)})` : (open[0] ?? FALSE);
}

export function not(condition: Code): Code {
  return condition === TRUE ? FALSE : condition === FALSE ? TRUE : js`!(${condition})`;
}

export function ifElse(condition: Code, yes: Code, no: Code): Code {
  if (condition === TRUE || yes === no) return yes;
  if (condition === FALSE) return no;
  return no === FALSE ? and([condition, yes]) : js`(${condition}?${yes}:${no})`;
}

export function within(measure: Code, min: number, max: number): Code {
  return and([min > 0 ? js`${measure}>=${+min}` : TRUE, max < Infinity ? js`${measure}<=${+max}` : TRUE]);
}

/** A statement that ends the function unless the condition holds. */
export function demand(condition: Code): Code {
  return condition === TRUE ? js`` : condition === FALSE ? js`return false;` : js`if(!(${condition}))return false;`;
}

export const NOTHING = '' as Code;

/** Statements that run if a condition holds. */
export function onlyIf(condition: Code, statements: Code): Code {
  if (condition === FALSE || statements === '') return NOTHING;
  return condition === TRUE ? js`{${statements}}` : js`if(${condition}){${statements}}`;
}
