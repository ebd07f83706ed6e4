import type { Feature } from '../../kernel/engine/feature';
import type { Program } from '../../kernel/engine/program';
import type { ValidateOptions } from '../../kernel/schema/options';
import { withinStack } from '../../kernel/values/exceptions';
import type { ValidationIssue, ValidationResult } from '../../kernel/values/issue';
import { inCall } from '../../kernel/values/run';
import { errors } from '../errors';
import { explainerOf } from '../errors/explainer';
import { VALID } from '../errors/issue';
import { withCallOptions } from '../walking/call-options';
import { deepCopy } from '../walking/copy';
import type { Proposals } from '../walking/proposals';
import { NormalizeCall, needsAllPasses } from './call';
import { type NormalizeOptions, RootNormalizations } from './options';
import { mayChangeIfValid } from './straight';
import { Past } from './transforms';

export type NormalizeResult<Data> =
  | (ValidationResult & { readonly valid: true; readonly value: Data })
  | (ValidationResult<ValidationIssue> & { readonly valid: false; readonly value: unknown });

export interface NormalizingCalls<Data> {
  /** If no step is named, it fills in defaults and does nothing else. */
  normalize(data: unknown, options?: NormalizeOptions & ValidateOptions): NormalizeResult<Data>;
}

function ownData({ run }: Program, data: unknown, { inPlace }: NormalizeOptions): unknown {
  return inPlace ? data : withinStack(() => deepCopy(data, 0, run));
}

/** `normalize`. */
export const normalizing: Feature<keyof NormalizingCalls<unknown>> = {
  name: 'normalizing',
  includes: errors,
  validatorCalls(program): NormalizingCalls<unknown> {
    const normalizations = new RootNormalizations(program);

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
      const { errors, truncated } = explainerOf(program).errorsOf(blamed, options);
      return truncated ? { valid: false, errors, truncated, value } : { valid: false, errors, value };
    }

    const proposals: Proposals = (given, options: NormalizeOptions) => {
      const root = normalizations.for(options);
      const data = ownData(program, given, options);
      const [call, past] = [new NormalizeCall(program, root, data, options), new Past()];
      return {
        next: () => inCall(program, data, () => call.proposeWhole(past)),
        accept: (proposal) => withinStack(() => call.settle(root, data, 0, proposal)),
      };
    };
    if (program.isAsync) program.parts.set('proposals', proposals);
    return { normalize: withCallOptions(program, 'normalize', normalize) };
  },
};
