import { VALID, type ValidationResult } from '../base/issue';
import { optionsIn, overlay } from '../base/option-values';
import type { Messages } from '../base/phrases';
import { valueAt } from '../base/pointer';
import type { Program } from '../evaluate/program';
import { NO_ANNOTATIONS } from '../results/annotations/annotations';
import { type AnnotationOptions, Annotators } from '../results/annotations/annotator';
import { explainInvalid } from '../results/errors/explain';
import {
  type NormalizeOptions,
  normalizeData,
  RootNormalizations,
  withLosingBranches,
} from '../results/normalize/normalize';
import { Normalizer } from '../results/normalize/normalizer';
import { Routes } from '../results/route';
import type { ValidateOptions } from '../schema/options';
import type { BackEndSwitch } from './back-end-switch';
import { OPTIONS_OF, unknownOptions } from './option-warnings';
import type { AnnotateResult, NormalizeResult } from './validator';
import { announce } from './warnings';

/** The work behind the functions of one validator. */
export class Calls {
  readonly routes: Routes;
  private readonly standing: ValidateOptions;
  private readonly annotators: Annotators;
  private readonly normalizations: RootNormalizations;
  /** Whether warnings were asked for, and so the options of a call are looked over. */
  private readonly checksOptions: boolean;
  private lastChecked: object | undefined = undefined;

  constructor(
    private readonly program: Program,
    private readonly backEnd: BackEndSwitch,
  ) {
    const { firstError, onError, messages, strict, onWarning } = program.settings;
    this.standing = { firstError, onError, messages };
    this.checksOptions = Boolean(strict || onWarning);
    this.routes = new Routes(program.root);
    this.annotators = new Annotators(program);
    this.normalizations = new RootNormalizations(program);
  }

  /** The result for data that is known to be invalid. */
  errorsOf(data: unknown, given: ValidateOptions | undefined): ValidationResult {
    const { program, routes, standing } = this;
    if (given === undefined) return explainInvalid(program, routes, data, standing);
    const { firstError = standing.firstError, onError = standing.onError, messages: own } = optionsIn(given);
    return explainInvalid(program, routes, data, {
      firstError,
      onError,
      messages: own && standing.messages ? mergeMessages(standing.messages, own) : (own ?? standing.messages),
    });
  }

  annotate(data: unknown, options: AnnotationOptions & ValidateOptions): AnnotateResult {
    if (this.checksOptions) this.checkOptions(options, OPTIONS_OF.annotate);
    const annotator = this.annotators.for(options.only);
    const defaultAsExample = !!options.defaultAsExample;
    if (this.backEnd.verdict(data))
      return { valid: true, errors: VALID.errors, annotations: annotator.collect(data, true, defaultAsExample) };
    const annotations = options.partial ? annotator.collect(data, false, defaultAsExample) : NO_ANNOTATIONS;
    const { errors, truncated } = this.errorsOf(data, options);
    return truncated ? { valid: false, errors, truncated, annotations } : { valid: false, errors, annotations };
  }

  normalize(data: unknown, options: NormalizeOptions & ValidateOptions): NormalizeResult<unknown> {
    if (this.checksOptions) this.checkOptions(options, OPTIONS_OF.normalize);
    const { program, backEnd } = this;
    const root = this.normalizations.for(options);
    const job = new Normalizer(program, data, !!options.inPlace);
    const value = normalizeData(program, root, data, job);
    if (!(job.needsVerdict || backEnd.isWarmingUp) || backEnd.verdict(value))
      return { valid: true, errors: VALID.errors, value };
    // A transform must not meet its own result.
    const attempted = job.hasLosers
      ? withLosingBranches(program, root, root.hasTransforms && !job.isInPlace ? data : value)
      : value;
    const blamed = attempted !== value && backEnd.verdict(attempted) ? value : attempted;
    // V8 is slow to add a member to the result of a spread.
    const { errors, truncated } = this.errorsOf(blamed, options);
    return truncated ? { valid: false, errors, truncated, value } : { valid: false, errors, value };
  }

  private checkOptions(options: object, known: readonly string[]): void {
    if (options === this.lastChecked) return;
    announce(unknownOptions(options, known, this.program.root.origin.place()), this.program.settings);
    this.lastChecked = options;
  }
}

/** A language of one call takes the place of the validator's, whose whole messages would otherwise show through. */
function mergeMessages(standing: Messages, own: Messages): Messages {
  return valueAt(own, ['phrases']) ? own : overlay<Messages>(standing, own);
}
