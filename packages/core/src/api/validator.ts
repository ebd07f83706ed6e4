import { ValidationError } from '../base/exceptions';
import { VALID, type ValidationIssue, type ValidationResult } from '../base/issue';
import type { JsonObject } from '../base/json';
import { expectOneOf, optionsIn } from '../base/option-values';
import type { SchemaWarning } from '../base/warning';
import type { Program } from '../evaluate/program';
import type { Annotations } from '../results/annotations/annotations';
import type { AnnotationOptions } from '../results/annotations/annotator';
import type { NormalizeOptions } from '../results/normalize/normalize';
import { buildOutput, type OutputFormat, type OutputUnit } from '../results/output';
import { inspectSchema } from '../schema/graph';
import type { ValidateOptions } from '../schema/options';
import type { Root } from '../schema/resolve';
import { AS_TRIAL, refuseSynchronousCall, withAnswers } from './asynchronous';
import { BackEndSwitch } from './back-end-switch';
import { Calls } from './calls';
import { type StandardProperties, standardProperties } from './standard-schema';
import { warningsOfSchema } from './warnings';

export interface AnnotateResult extends ValidationResult {
  readonly annotations: Annotations;
}

export type NormalizeResult<Data> =
  | (ValidationResult & { readonly valid: true; readonly value: Data })
  | (ValidationResult<ValidationIssue> & { readonly valid: false; readonly value: unknown });

/** A compiled schema. Its functions need no `this`. */
export interface Validator<Data = unknown> {
  is(data: unknown): data is Data;
  validate(data: unknown, options?: ValidateOptions): ValidationResult;
  /** The same for any schema, also one with asynchronous keywords or formats. */
  validateAsync(data: unknown, options?: ValidateOptions): Promise<ValidationResult>;
  /** Gives the data back, or throws a `ValidationError`. */
  assert(data: unknown): Data;
  annotate(data: unknown, options?: AnnotationOptions & ValidateOptions): AnnotateResult;
  /** If no step is named, it fills in defaults and does nothing else. */
  normalize(data: unknown, options?: NormalizeOptions & ValidateOptions): NormalizeResult<Data>;
  normalizeAsync(data: unknown, options?: NormalizeOptions & ValidateOptions): Promise<NormalizeResult<Data>>;
  output(data: unknown, format: 'flag'): { valid: boolean };
  output(data: unknown, format?: Exclude<OutputFormat, 'flag'>): OutputUnit;
  output(data: unknown, format: OutputFormat): OutputUnit | { valid: boolean };
  /** The schema that holds the keyword of one of this validator's errors. */
  schemaOf(error: Pick<ValidationIssue, 'keywordLocation'>): JsonObject | undefined;
  /** Whether the schema has an asynchronous keyword or format, so that only the two asynchronous calls work. */
  readonly isAsync: boolean;
  /** What is allowed in the schema and the options, but seldom meant. They are looked for when this is first read. */
  readonly warnings: readonly SchemaWarning[];
  /** Which back end gives the verdict now. */
  readonly backend: 'evaluator' | 'generated';
  readonly '~standard': StandardProperties<Data>;
}

/** Where a validator keeps its program, for `generateModule`. */
export const PROGRAM = Symbol('program');

const FIND_WARNINGS = /* @__PURE__ */ Symbol('findWarnings');

/** One getter for all validators, so that they keep one shape in V8. */
const WARNINGS = {
  get(this: { [FIND_WARNINGS](): readonly SchemaWarning[] }) {
    return this[FIND_WARNINGS]();
  },
};

/** `root` is the schema as the registry sees it, which a validator of an emitted module lacks. */
export function createValidator<Data>(program: Program, root?: Root): Validator<Data> {
  const { settings, run } = program;
  const { isAsync } = program.lowering.callState;
  const backEnd = new BackEndSwitch(program, (generated) => {
    Reflect.set(validator, 'backend', 'generated');
    // Callers then reach the generated function directly, and V8 can inline it.
    if (validator.is === is) Reflect.set(validator, 'is', generated);
  });
  const calls = new Calls(program, backEnd);
  let warnings: readonly SchemaWarning[] | undefined;

  function is(data: unknown): data is Data {
    return backEnd.verdict(data);
  }

  function validate(data: unknown, options?: ValidateOptions): ValidationResult {
    return backEnd.verdict(data) ? VALID : calls.errorsOf(data, options);
  }

  function normalize(data: unknown, options?: NormalizeOptions & ValidateOptions): NormalizeResult<Data> {
    return calls.normalize(data, optionsIn(options)) as NormalizeResult<Data>;
  }

  function waiting<Options extends object, Result>(call: (data: unknown, options?: Options) => Result) {
    return async (data: unknown, options?: Options): Promise<Result> => {
      if (!isAsync) return call(data, options);
      const asTrial = {
        ...optionsIn(options),
        ...(call === normalize ? AS_TRIAL : { onError: AS_TRIAL.onError }),
      } as Options;
      return withAnswers(
        run,
        () => call(data, asTrial),
        () => call(data, options),
      );
    };
  }

  const synchronous = {
    is,
    validate,
    assert(data: unknown) {
      if (backEnd.verdict(data)) return data as Data;
      throw new ValidationError(calls.errorsOf(data, undefined).errors);
    },
    annotate: (data: unknown, options?: AnnotationOptions & ValidateOptions) =>
      calls.annotate(data, optionsIn(options)),
    normalize,
    output(data: unknown, format: OutputFormat = 'basic') {
      expectOneOf('The output format', format, ['flag', 'basic', 'detailed', 'verbose']);
      const valid = backEnd.verdict(data);
      return (format === 'flag' ? { valid } : buildOutput(program, calls.routes, data, valid, format)) as OutputUnit;
    },
  };
  if (isAsync) for (const name of Object.keys(synchronous)) Reflect.set(synchronous, name, refuseSynchronousCall);

  const validateAsync = waiting(validate);
  const validator = Object.assign(synchronous, {
    validateAsync,
    normalizeAsync: waiting(normalize),
    schemaOf: ({ keywordLocation }: Pick<ValidationIssue, 'keywordLocation'>) =>
      calls.routes.stepAt(keywordLocation)?.schema,
    isAsync,
    backend: 'evaluator',
    '~standard': standardProperties<Data>(isAsync ? validateAsync : validate, (target) => {
      if (!root || !settings.toJsonSchema)
        throw new Error(`Unsupported target: ${target}. The engine has no "toJsonSchema"`);
      return settings.toJsonSchema(inspectSchema(root), target, settings);
    }),
  }) as unknown as Validator<Data>;
  Object.defineProperties(validator, {
    [PROGRAM]: { value: program },
    [FIND_WARNINGS]: {
      value() {
        warnings ??= root ? warningsOfSchema(root, settings) : [];
        return warnings;
      },
    },
    warnings: WARNINGS,
  });
  if (settings.codegen === 'always') backEnd.generate(0);
  return validator;
}
