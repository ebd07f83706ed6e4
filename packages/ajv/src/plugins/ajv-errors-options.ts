// ajv-errors keeps its options to itself. They show only in the code that it writes, so it is made to write a little.
import { unsupported } from '../exceptions';
import type { CodeKeywordDefinition, Loose } from '../types';

export interface ErrorMessageOptions {
  readonly keepErrors: boolean;
  /** With `singleError`, what joins the messages of keywords. */
  readonly separator: string | undefined;
}

const ENOUGH = Symbol('enough');

/** Runs `code` on a generator that writes nothing, until `observe` has seen enough. It tells whether it has. */
function watch(
  definition: CodeKeywordDefinition,
  schema: object,
  observe: (method: string, first: unknown) => boolean,
): boolean {
  const gen: Loose = new Proxy(
    {},
    {
      get:
        (_, method: string) =>
        (...args: Loose[]) => {
          if (observe(method, args[0])) throw ENOUGH;
          if (method === 'if' || method === 'forIn') args.find((arg) => typeof arg === 'function')?.(0);
          // What the plug-in takes for the name of a variable.
          return 0;
        },
    },
  );
  try {
    definition.code({ gen, schema, it: { errorPath: { emptyStr: () => true } } });
    return false;
  } catch (error) {
    if (error === ENOUGH) return true;
    throw Object.assign(unsupported('This definition of "errorMessage"', 'Use that of ajv-errors 3.'), {
      cause: error,
    });
  }
}

const known = new WeakMap<object, ErrorMessageOptions>();

export function optionsOf(definition: CodeKeywordDefinition): ErrorMessageOptions {
  let options = known.get(definition);
  if (options) return options;
  // Without any message, all that it may write is the list of the errors that stay.
  const keepErrors = !watch(definition, {}, (method) => method === 'const');
  let isSingle = false;
  let separator: string | undefined;
  watch(definition, { type: '' }, (method, first) => {
    // A single message is gathered in a variable, to which the separator is added first.
    isSingle ||= method === 'let';
    if (method === 'code') separator = JSON.parse(/".*"/s.exec(`${first}`)?.[0] as string);
    return method === (isSingle ? 'code' : 'forIn');
  });
  options = { keepErrors, separator };
  known.set(definition, options);
  return options;
}
