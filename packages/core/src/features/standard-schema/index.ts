import type { Feature } from '../../kernel/engine/feature';
import { type Program, sourceOf } from '../../kernel/engine/program';
import type { KernelValidator } from '../../kernel/engine/validator';
import type { ValidationIssue, ValidationResult } from '../../kernel/values/issue';
import { parsePointer, valueAt } from '../../kernel/values/pointer';
import { errors } from '../errors';
import { explainerOf } from '../errors/explainer';
import { FOR_EACH_FAULT } from '../errors/result';
import { inspectSchema } from '../inspection/graph';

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

export interface StandardSchemaCalls<Data> {
  readonly '~standard': StandardProperties<Data>;
}

function resultOf({ valid, errors }: ValidationResult, data: unknown): StandardResult<unknown> {
  if (valid) return { value: data };
  const issues = errors.map((error) => toStandardIssue(error, data));
  return { issues: [...new Map(issues.map((issue) => [JSON.stringify(issue), issue])).values()] };
}

function standardProperties(validator: KernelValidator, program: Program): StandardProperties<unknown> {
  const { linking, settings } = program;
  const { validate } = explainerOf(program);
  const toJsonSchema: ToJsonSchema = ({ target }) => {
    if (!linking || !settings.toJsonSchema)
      throw new Error(`Unsupported target: ${target}. The engine has no "toJsonSchema"`);
    return settings.toJsonSchema(inspectSchema(sourceOf(linking)), target, settings);
  };
  // A schema is asynchronous only in an engine that has the calls for it.
  const waiting = validator as unknown as { validateAsync(data: unknown, options: object): Promise<ValidationResult> };
  // A form marks only the fields that have an issue of their own.
  const options: object = { [FOR_EACH_FAULT]: true };
  return {
    version: 1,
    vendor: 'polyschema',
    validate: program.isAsync
      ? (data) => waiting.validateAsync(data, options).then((result) => resultOf(result, data)) as never
      : (data) => resultOf(validate(data, options), data),
    jsonSchema: { input: toJsonSchema, output: toJsonSchema },
  };
}

/** The property `~standard`, by which frameworks take a validator. */
export const standardSchema: Feature<keyof StandardSchemaCalls<unknown>> = {
  name: 'standardSchema',
  includes: errors,
  finishValidator: (validator, program) => Reflect.set(validator, '~standard', standardProperties(validator, program)),
};
