import type { Annotations } from './annotations/annotations';
import { type AnnotationOptions, collectAnnotations } from './annotations/annotator';
import { explain } from './errors/collector';
import { VALID, type ValidationIssue, type ValidationResult } from './errors/issue';
import { passes } from './evaluate/verdict';
import { asLimitError, ValidationError } from './exceptions';
import { generateVerdict } from './generate/live';
import { type NormalizeOptions, normalizeValue, settleSteps } from './normalize/normalize';
import { expectOneOf, layer, type ValidateOptions } from './options';
import { buildOutput, type OutputFormat, type OutputUnit } from './output';
import type { Program } from './program';
import { type StandardProperties, standardProperties } from './standard-schema';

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
  /** Gives the data back, or throws a `ValidationError`. */
  assert(data: unknown): Data;
  annotate(data: unknown, options?: AnnotationOptions & ValidateOptions): AnnotateResult;
  /** If no step is named, it fills in defaults and does nothing else. */
  normalize(data: unknown, options?: NormalizeOptions & ValidateOptions): NormalizeResult<Data>;
  output(data: unknown, format: 'flag'): { valid: boolean };
  output(data: unknown, format?: Exclude<OutputFormat, 'flag'>): OutputUnit;
  output(data: unknown, format: OutputFormat): OutputUnit | { valid: boolean };
  /** Which back end gives the verdict now. */
  readonly backend: 'evaluator' | 'generated';
  readonly '~standard': StandardProperties<Data>;
}

/** Where a validator keeps its program, for `generateModule`. */
export const PROGRAM = Symbol('program');

/** Generating code takes about as long as this many verdicts, and more for a large schema. */
const CALLS_UNTIL_HOT = 100;
const SUBSCHEMAS_PER_CALL = 10;
const OBSERVED_CALLS = 50;

const NO_OPTIONS = Object.freeze({ partial: false, defaultAsExample: false });

export function createValidator<Data>(program: Program): Validator<Data> {
  const { settings, run } = program;
  const edge = program.lowering.edgeTo(program.root);
  const standing: ValidateOptions = { firstError: settings.firstError, onError: settings.onError };
  let callsLeft = CALLS_UNTIL_HOT + Math.ceil(program.size / SUBSCHEMAS_PER_CALL);
  let verdict = settings.codegen === 'never' ? evaluate : warmUp;

  function evaluate(data: unknown): boolean {
    try {
      return passes(edge, data, 0, run);
    } catch (error) {
      throw asLimitError(error);
    } finally {
      run.ticks = 0;
      run.memo = undefined;
    }
  }

  function warmUp(data: unknown): boolean {
    run.isObserving = --callsLeft > 0 && callsLeft < OBSERVED_CALLS;
    if (callsLeft > 0) return evaluate(data);
    try {
      switchToGenerated();
    } catch {
      // Generated code is only a way to be faster. Where it is forbidden, or too big, the evaluator goes on.
      verdict = evaluate;
    }
    return verdict(data);
  }

  function switchToGenerated(): void {
    verdict = program.call(generateVerdict);
    Reflect.set(validator, 'backend', 'generated');
    // Callers then reach the generated function directly, and V8 can inline it.
    if (validator.is === is) Reflect.set(validator, 'is', verdict);
  }

  function is(data: unknown): data is Data {
    return verdict(data);
  }

  function errorsOf(data: unknown, options: ValidateOptions | undefined): ValidationResult {
    // An array method passes an index here.
    const given = typeof options === 'object' ? layer<ValidateOptions>(standing, options) : standing;
    return program.call(() => explain(program, data, given));
  }

  function validate(data: unknown, options?: ValidateOptions): ValidationResult {
    return verdict(data) ? VALID : errorsOf(data, options);
  }

  const validator: Validator<Data> & { [PROGRAM]: Program } = {
    is,
    validate,
    assert(data) {
      if (verdict(data)) return data as Data;
      throw new ValidationError(errorsOf(data, undefined).errors);
    },
    annotate(data, options) {
      const result = validate(data, options);
      const given = options ? layer<AnnotationOptions>(options) : NO_OPTIONS;
      const annotations = program.call(() => collectAnnotations(program, data, result.valid, given));
      return result === VALID ? { valid: true, errors: VALID.errors, annotations } : { ...result, annotations };
    },
    normalize(data, options) {
      const steps = settleSteps(program, options);
      const normalized = (keepsLosers: boolean) =>
        program.call(() => normalizeValue(program, data, steps, keepsLosers));
      const { value, hasLosers } = normalized(false);
      if (verdict(value)) return { valid: true, errors: VALID.errors, value: value as Data };
      const attempted = hasLosers ? normalized(true).value : value;
      return { ...errorsOf(hasLosers && verdict(attempted) ? value : attempted, options), valid: false, value };
    },
    output(data: unknown, format: OutputFormat = 'basic') {
      expectOneOf('The output format', format, ['flag', 'basic', 'detailed', 'verbose']);
      const valid = verdict(data);
      return (
        format === 'flag' ? { valid } : program.call(() => buildOutput(program, data, valid, format))
      ) as OutputUnit;
    },
    backend: 'evaluator',
    '~standard': standardProperties<Data>((data) => validate(data).errors),
    [PROGRAM]: program,
  };
  Object.defineProperty(validator, PROGRAM, { enumerable: false });
  if (settings.codegen === 'always') switchToGenerated();
  return validator;
}
