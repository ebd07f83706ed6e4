// Plug-ins build pieces of source text while they load. Here those are plain text that nothing runs.
import { unsupported } from '../exceptions';

export class Code {
  constructor(readonly str: string) {}

  toString(): string {
    return this.str;
  }
}

export class Name extends Code {}

const sourceOf = (value: unknown) => (value instanceof Code ? value.str : `${JSON.stringify(value)}`);

export const _ = (texts: TemplateStringsArray, ...values: unknown[]) =>
  new Code(String.raw({ raw: texts }, ...values.map(sourceOf)));

/** In Ajv this is the source of a string. Here it is the string, so that a keyword's `error.message` can use it. */
export const str = (texts: TemplateStringsArray, ...values: unknown[]) =>
  new Code(String.raw({ raw: texts }, ...values));

export const stringify = (value: unknown) => new Code(sourceOf(value));
export const strConcat = (a: unknown, b: unknown) => new Code(`${a} + ${b}`);
export const nil = new Code('');

const SIGNS = {
  GT: '>',
  GTE: '>=',
  LT: '<',
  LTE: '<=',
  EQ: '===',
  NEQ: '!==',
  NOT: '!',
  OR: '||',
  AND: '&&',
  ADD: '+',
};
export const operators = Object.fromEntries(Object.entries(SIGNS).map(([name, sign]) => [name, new Code(sign)]));

/** A function or a class that can be loaded, but not used. */
export function refusing(what: string, advice: string): () => never {
  return function refuse() {
    throw unsupported(what, advice);
  };
}

export function refusingCode(...names: string[]): Record<string, () => never> {
  const advice = 'Define keywords by "validate", "compile" or "macro".';
  return Object.fromEntries(names.map((name) => [name, refusing(`Ajv's code generation (${name})`, advice)]));
}
