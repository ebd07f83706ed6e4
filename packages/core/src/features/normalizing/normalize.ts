import type { Program } from '../../kernel/engine/program';
import type { ValidateOptions } from '../../kernel/schema/options';
import { withinStack } from '../../kernel/values/exceptions';
import type { ValidationIssue, ValidationResult } from '../../kernel/values/issue';
import { inCall } from '../../kernel/values/run';
import { VALID } from '../errors/issue';
import { deepCopy } from '../walking/copy';
import { NormalizeCall, needsAllPasses } from './call';
import type { NormalizeOptions, RootNormalizations } from './options';
import { mayChangeIfValid } from './straight';

export type NormalizeResult<Data> =
  | (ValidationResult & { readonly valid: true; readonly value: Data })
  | (ValidationResult<ValidationIssue> & { readonly valid: false; readonly value: unknown });

export function ownData({ run }: Program, data: unknown, { inPlace }: NormalizeOptions): unknown {
  return inPlace ? data : withinStack(() => deepCopy(data, 0, run));
}

/** `errorsOf` gives the result for data that is known to be invalid. */
export function normalizerOf(
  program: Program,
  normalizations: RootNormalizations,
  errorsOf: (data: unknown, options: ValidateOptions) => ValidationResult,
) {
  function normalize(given: unknown, options: NormalizeOptions & ValidateOptions): NormalizeResult<unknown> {
    const root = normalizations.for(options);
    const data = ownData(program, given, options);
    if (!mayChangeIfValid(root, data) && !needsAllPasses(root, data, options) && program.verdict(data))
      return { valid: true, errors: VALID.errors, value: data };
    const call = new NormalizeCall(program, root, data, options);
    const value = inCall(program, data, () => call.normalize());
    const isValid = !(call.needsVerdict || program.isWarmingUp) || program.verdict(value);
    return isValid ? { valid: true, errors: VALID.errors, value } : failure(call, value, options);
  }

  function failure(call: NormalizeCall, value: unknown, options: ValidateOptions): NormalizeResult<unknown> {
    const attempted = inCall(program, value, () => call.blamedFor(value));
    const blamed = attempted !== value && program.verdict(attempted) ? value : attempted;
    // V8 is slow to add a member to the result of a spread.
    const { errors, truncated } = errorsOf(blamed, options);
    return truncated ? { valid: false, errors, truncated, value } : { valid: false, errors, value };
  }

  return normalize;
}
