import type { ValidationIssue } from '../base/issue';
import { parsePointer, valueAt } from '../base/pointer';

interface StandardIssue {
  readonly message: string;
  readonly path: readonly (string | number)[];
}

/** The `~standard` property of Standard Schema, version 1 (standardschema.dev). */
export interface StandardProperties<Data> {
  readonly version: 1;
  readonly vendor: 'polyschema';
  readonly validate: (
    data: unknown,
  ) => { readonly value: Data; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };
  readonly types?: { readonly input: Data; readonly output: Data } | undefined;
}

function toStandardIssue(error: ValidationIssue, data: unknown): StandardIssue {
  let value = data;
  const path = parsePointer(error.instanceLocation).map((token) => {
    const key = Array.isArray(value) ? Number(token) : token;
    value = valueAt(value, [token]);
    return key;
  });
  // Forms show an issue beside the field that its path names.
  if (error.code === 'missing-property') path.push(String(error.expected));
  return { message: error.message, path };
}

export function standardProperties<Data>(
  errorsOf: (data: unknown) => readonly ValidationIssue[],
): StandardProperties<Data> {
  return {
    version: 1,
    vendor: 'polyschema',
    validate(data) {
      const errors = errorsOf(data);
      return errors.length === 0
        ? { value: data as Data }
        : { issues: errors.map((error) => toStandardIssue(error, data)) };
    },
  };
}
