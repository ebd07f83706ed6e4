import type { Feature } from '../../kernel/engine/feature';
import type { ValidateOptions } from '../../kernel/schema/options';
import type { ValidationIssue, ValidationResult } from '../../kernel/values/issue';
import type { JsonObject } from '../../kernel/values/json';
import { inCall } from '../../kernel/values/run';
import { branchesToTry, constantsOf } from '../fast-choices';
import { checkCallOptions, withCallOptions } from '../walking/call-options';
import { explainerOf } from './explainer';
import { ValidationError } from './validation-error';
import { checkValueSchema } from './value-schemas';

export interface ErrorCalls<Data> {
  validate(data: unknown, options?: ValidateOptions): ValidationResult;
  /** Gives the data back, or throws a `ValidationError`. */
  assert(data: unknown): Data;
  /** The schema that holds the keyword of one of this validator's errors. */
  schemaOf(error: Pick<ValidationIssue, 'keywordLocation'>): JsonObject | undefined;
}

/** `validate`, `assert` and `schemaOf`, the options that control errors, and keywords that have a `valueSchema`. */
export const errors: Feature<keyof ErrorCalls<unknown>> = {
  name: 'errors',
  branchesToTry,
  constantsOf,
  checkValueSchema,
  validatorCalls(program): ErrorCalls<unknown> & { is(data: unknown): boolean } {
    const explainer = explainerOf(program);
    const validateWith = withCallOptions(program, 'validate', explainer.validate);
    return {
      validate: (data, options) => (options === undefined ? explainer.validate(data) : validateWith(data, options)),
      // Generated code takes its place later. A program that passes options does so from its first call.
      is(data: unknown, options?: unknown) {
        if (options !== undefined) checkCallOptions(program, 'is', options);
        return program.verdict(data);
      },
      assert(data, options?: unknown) {
        checkCallOptions(program, 'assert', options);
        if (program.verdict(data)) return data;
        throw new ValidationError(explainer.errorsOf(data).errors);
      },
      schemaOf: ({ keywordLocation }) =>
        inCall(program, undefined, () => explainer.routes.siteAt(keywordLocation)?.schema),
    };
  },
};
