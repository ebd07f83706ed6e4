import { defineKeyword, preview } from '@polyschema/core/lean';

/** What to do about a flag in the property's own schema, as draft 3 had it. */
function cureFor(value: unknown): string {
  if (value === true) return '; remove it, and list the property\'s name in the "required" beside "properties"';
  return value === false ? '; remove it, since a property is optional unless its object lists it' : '';
}

export const required = defineKeyword({
  name: 'required',
  checkValue: (value) =>
    Array.isArray(value) && Array.from(value).every((name) => typeof name === 'string')
      ? undefined
      : `must be an array of strings, not ${preview(value)}${cureFor(value)}`,
  plan: (names: string[]) => ({ kind: 'required', names }),
});
