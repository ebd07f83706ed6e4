import type { Feature } from '../../kernel/engine/feature';
import type { ValidateOptions } from '../../kernel/schema/options';
import type { ValidationIssue, ValidationResult } from '../../kernel/values/issue';
import { optionsIn } from '../../kernel/values/option-values';
import { errors } from '../errors';
import { explainerOf } from '../errors/explainer';
import { VALID } from '../errors/issue';
import { type NormalizeOptions, normalizeData, RootNormalizations, withLosingBranches } from './normalize';
import { Normalizer } from './normalizer';

export type NormalizeResult<Data> =
  | (ValidationResult & { readonly valid: true; readonly value: Data })
  | (ValidationResult<ValidationIssue> & { readonly valid: false; readonly value: unknown });

export interface NormalizingCalls<Data> {
  /** If no step is named, it fills in defaults and does nothing else. */
  normalize(data: unknown, options?: NormalizeOptions & ValidateOptions): NormalizeResult<Data>;
}

/** `normalize`. */
export const normalizing: Feature<keyof NormalizingCalls<unknown>> = {
  name: 'normalizing',
  includes: errors,
  validatorCalls(program): NormalizingCalls<unknown> {
    const normalizations = new RootNormalizations(program);
    return {
      normalize(data, given) {
        const options = optionsIn(given);
        const root = normalizations.for(options);
        const job = new Normalizer(program, data, !!options.inPlace);
        const value = normalizeData(program, root, data, job);
        if (!(job.needsVerdict || program.isWarmingUp) || program.verdict(value))
          return { valid: true, errors: VALID.errors, value };
        // A transform must not meet its own result.
        const attempted = job.hasLosers
          ? withLosingBranches(program, root, root.hasTransforms && !job.isInPlace ? data : value)
          : value;
        const blamed = attempted !== value && program.verdict(attempted) ? value : attempted;
        // V8 is slow to add a member to the result of a spread.
        const { errors, truncated } = explainerOf(program).errorsOf(blamed, options);
        return truncated ? { valid: false, errors, truncated, value } : { valid: false, errors, value };
      },
    };
  },
};
