// A plug-in keeps its options and helpers to itself. They show only in the code that it writes, so it is made to write a little.
import { unsupported } from '../exceptions';
import type { CodeKeywordDefinition, Loose } from '../types';

const ENOUGH = Symbol('enough');

/** Runs `code` on a generator that writes nothing, until `observe` has seen enough. It tells whether it has. */
export function watch(
  definition: CodeKeywordDefinition,
  schema: unknown,
  observe: (method: string, args: Loose[]) => boolean,
): boolean {
  // The plug-in takes this for the name of a variable.
  const variable = 0;
  const methodNamed =
    (method: string) =>
    (...args: Loose[]) => {
      if (observe(method, args)) throw ENOUGH;
      if (method === 'if' || method === 'forIn') args.find((arg) => typeof arg === 'function')?.(variable);
      return variable;
    };
  const gen = new Proxy({}, { get: (_, method: string) => methodNamed(method) });
  try {
    definition.code({ gen, schema, it: { errorPath: { emptyStr: () => true } } });
    return false;
  } catch (cause) {
    if (cause === ENOUGH) return true;
    throw Object.assign(unknownDefinition(definition), { cause });
  }
}

export function unknownDefinition({ keyword }: CodeKeywordDefinition): Error {
  return unsupported(`This definition of "${keyword}" by "code"`, 'Define it by "validate", "compile" or "macro".');
}
