import { SchemaError } from './exceptions';
import { isPrototypePolluted } from './members';
import { joinWords, preview } from './preview';

/** Later sets win, except where they say undefined. The result has no prototype to be polluted through. */
export function overlay<Options extends object>(...sets: (Partial<Options> | undefined)[]): Options {
  const result = Object.create(null);
  for (const options of sets) {
    for (const [name, value] of Object.entries(options ?? {})) if (value !== undefined) result[name] = value;
  }
  return result;
}

const NO_OPTIONS = /* @__PURE__ */ Object.freeze({});

/** The options of one call, with nothing from a polluted prototype. An array method passes an index in their place. */
export function optionsIn<Options extends object>(given: Options | undefined): Partial<Options> {
  const options = typeof given === 'object' && given !== null ? given : NO_OPTIONS;
  return isPrototypePolluted() ? overlay<Options>(options) : options;
}

export function expectOneOf(name: string, value: unknown, allowed: readonly unknown[]): void {
  if (allowed.includes(value)) return;
  const choices = joinWords(allowed.map((choice) => preview(choice)));
  throw new SchemaError('invalid-option', `${name} must be ${choices}, not ${preview(value)}`);
}
