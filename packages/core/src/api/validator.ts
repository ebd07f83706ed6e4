import { ValidationError } from '../base/exceptions';
import { VALID, type ValidationIssue, type ValidationResult } from '../base/issue';
import type { JsonObject } from '../base/json';
import { expectOneOf, overlay, ownOption } from '../base/option-values';
import type { Messages } from '../base/phrases';
import type { Program } from '../evaluate/program';
import { type Annotations, NO_ANNOTATIONS } from '../results/annotations/annotations';
import { type AnnotationOptions, Annotators } from '../results/annotations/annotator';
import { explain } from '../results/errors/issues';
import {
  type NormalizeOptions,
  normalizeData,
  RootNormalizations,
  withLosingBranches,
} from '../results/normalize/normalize';
import { Normalizer } from '../results/normalize/normalizer';
import { buildOutput, type OutputFormat, type OutputUnit } from '../results/output';
import { Routes } from '../results/route';
import type { ValidateOptions } from '../schema/options';
import { BackEndSwitch } from './back-end-switch';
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
  /** The schema that holds the keyword of one of this validator's errors. */
  schemaOf(error: Pick<ValidationIssue, 'keywordLocation'>): JsonObject | undefined;
  /** Which back end gives the verdict now. */
  readonly backend: 'evaluator' | 'generated';
  readonly '~standard': StandardProperties<Data>;
}

/** Where a validator keeps its program, for `generateModule`. */
export const PROGRAM = Symbol('program');

const NO_OPTIONS = /* @__PURE__ */ Object.freeze({});

/** An array method passes an index where the options belong. */
function optionsIn<Options extends object>(given: Options | undefined): Partial<Options> {
  return typeof given === 'object' && given !== null ? given : NO_OPTIONS;
}

export function createValidator<Data>(program: Program): Validator<Data> {
  const { firstError, onError, messages } = program.settings;
  const standing: ValidateOptions = { firstError, onError, messages };
  const routes = new Routes(program.root);
  const annotators = new Annotators(program);
  const normalizations = new RootNormalizations(program);
  const backEnd = new BackEndSwitch(program, (generated) => {
    Reflect.set(validator, 'backend', 'generated');
    // Callers then reach the generated function directly, and V8 can inline it.
    if (validator.is === is) Reflect.set(validator, 'is', generated);
  });

  function is(data: unknown): data is Data {
    return backEnd.verdict(data);
  }

  function errorsOf(data: unknown, options: ValidateOptions): ValidationResult {
    if (options === NO_OPTIONS) return explain(program, routes, data, standing);
    const own = ownOption(options, 'messages', options.messages);
    return explain(program, routes, data, {
      firstError: ownOption(options, 'firstError', options.firstError) ?? firstError,
      onError: ownOption(options, 'onError', options.onError) ?? onError,
      messages: own && messages ? overlay<Messages>(messages, own) : (own ?? messages),
    });
  }

  function validate(data: unknown, options?: ValidateOptions): ValidationResult {
    return backEnd.verdict(data) ? VALID : errorsOf(data, optionsIn(options));
  }

  function annotate(data: unknown, given?: AnnotationOptions & ValidateOptions): AnnotateResult {
    const options = optionsIn(given);
    const annotator = annotators.for(ownOption(options, 'only', options.only));
    const defaultAsExample = !!ownOption(options, 'defaultAsExample', options.defaultAsExample);
    if (backEnd.verdict(data))
      return { valid: true, errors: VALID.errors, annotations: annotator.collect(data, true, defaultAsExample) };
    const isPartial = ownOption(options, 'partial', options.partial);
    const annotations = isPartial ? annotator.collect(data, false, defaultAsExample) : NO_ANNOTATIONS;
    return { ...errorsOf(data, options), annotations };
  }

  function normalize(data: unknown, given?: NormalizeOptions & ValidateOptions): NormalizeResult<Data> {
    const options = optionsIn(given);
    const root = normalizations.for(options);
    const job = new Normalizer(program, data, !!ownOption(options, 'inPlace', options.inPlace));
    const value = normalizeData(program, root, data, job);
    if (backEnd.isWarmingUp) job.needsVerdict = true;
    if (!job.needsVerdict || backEnd.verdict(value)) return { valid: true, errors: VALID.errors, value: value as Data };
    const attempted = job.hasLosers ? withLosingBranches(program, root, value) : value;
    const blamed = attempted !== value && backEnd.verdict(attempted) ? value : attempted;
    return { ...errorsOf(blamed, options), valid: false, value };
  }

  const validator: Validator<Data> & { [PROGRAM]: Program } = {
    is,
    validate,
    assert(data) {
      if (backEnd.verdict(data)) return data as Data;
      throw new ValidationError(errorsOf(data, NO_OPTIONS).errors);
    },
    annotate,
    normalize,
    output(data: unknown, format: OutputFormat = 'basic') {
      expectOneOf('The output format', format, ['flag', 'basic', 'detailed', 'verbose']);
      const valid = backEnd.verdict(data);
      return (format === 'flag' ? { valid } : buildOutput(program, routes, data, valid, format)) as OutputUnit;
    },
    schemaOf: ({ keywordLocation }) => routes.stepAt(keywordLocation)?.schema,
    backend: 'evaluator',
    '~standard': standardProperties<Data>((data) => validate(data).errors),
    [PROGRAM]: program,
  };
  Object.defineProperty(validator, PROGRAM, { enumerable: false });
  if (program.settings.codegen === 'always') backEnd.generate(0);
  return validator;
}
