import { SchemaError } from './exceptions';
import { joinWords, preview } from './preview';

/** Later sets win, except where they say undefined. The result has no prototype to be polluted through. */
export function overlay<Options extends object>(...sets: (Partial<Options> | undefined)[]): Options {
  const result = Object.create(null);
  for (const options of sets) {
    for (const [name, value] of Object.entries(options ?? {})) if (value !== undefined) result[name] = value;
  }
  return result;
}

/** An option of one call, which `overlay` would be too slow for. It is never taken from a polluted prototype. */
export function ownOption<Value>(options: object, name: string, value: Value): Value | undefined {
  return value === undefined || !(name in Object.prototype) || Object.hasOwn(options, name) ? value : undefined;
}

export function expectOneOf(name: string, value: unknown, allowed: readonly unknown[]): void {
  if (allowed.includes(value)) return;
  const choices = joinWords(allowed.map((choice) => preview(choice)));
  throw new SchemaError('invalid-option', `${name} must be ${choices}, not ${preview(value)}`);
}
