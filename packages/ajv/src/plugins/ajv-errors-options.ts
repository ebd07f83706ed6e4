import type { CodeKeywordDefinition } from '../types';
import { watch } from './watch';

export interface ErrorMessageOptions {
  readonly keepErrors: boolean;
  /** With `singleError`, what joins the messages of keywords. */
  readonly separator: string | undefined;
}

const known = new WeakMap<object, ErrorMessageOptions>();

/** The options that ajv-errors was loaded with. */
export function optionsOf(definition: CodeKeywordDefinition): ErrorMessageOptions {
  let options = known.get(definition);
  if (options) return options;
  // Without any message, all that it may write is the list of the errors that stay.
  const keepErrors = !watch(definition, {}, (method) => method === 'const');
  let isSingle = false;
  let separator: string | undefined;
  watch(definition, { type: '' }, (method, [first]) => {
    // A single message is gathered in a variable, to which the separator is added first.
    isSingle ||= method === 'let';
    if (method === 'code') separator = JSON.parse(/".*"/s.exec(`${first}`)?.[0] as string);
    return method === (isSingle ? 'code' : 'forIn');
  });
  options = { keepErrors, separator };
  known.set(definition, options);
  return options;
}
