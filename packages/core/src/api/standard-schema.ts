import type { ValidationIssue, ValidationResult } from '../base/issue';
import { parsePointer, valueAt } from '../base/pointer';

interface StandardIssue {
  readonly message: string;
  readonly path: readonly (string | number)[];
}

type StandardResult<Data> =
  { readonly value: Data; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

type ToJsonSchema = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => Record<string, unknown>;

/** The `~standard` property of Standard Schema and Standard JSON Schema, version 1 (standardschema.dev). */
export interface StandardProperties<Data> {
  readonly version: 1;
  readonly vendor: 'polyschema';
  /** For a schema that `isAsync`, it gives a promise of this. */
  readonly validate: (data: unknown) => StandardResult<Data>;
  /** Validating changes nothing, so both give the same. */
  readonly jsonSchema: { readonly input: ToJsonSchema; readonly output: ToJsonSchema };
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
  validate: (data: unknown) => ValidationResult | Promise<ValidationResult>,
  schemaFor: (target: string) => Record<string, unknown>,
): StandardProperties<Data> {
  const resultOf = ({ valid, errors }: ValidationResult, data: unknown): StandardResult<Data> =>
    valid ? { value: data as Data } : { issues: errors.map((error) => toStandardIssue(error, data)) };
  const toJsonSchema: ToJsonSchema = ({ target }) => schemaFor(target);
  return {
    version: 1,
    vendor: 'polyschema',
    validate(data) {
      const result = validate(data);
      return result instanceof Promise
        ? (result.then((settled) => resultOf(settled, data)) as never)
        : resultOf(result, data);
    },
    jsonSchema: { input: toJsonSchema, output: toJsonSchema },
  };
}
