import type { Feature } from '../../kernel/engine/feature';
import type { ValidateOptions } from '../../kernel/schema/options';
import { withinStack } from '../../kernel/values/exceptions';
import { inCall } from '../../kernel/values/run';
import { errors } from '../errors';
import { explainerOf } from '../errors/explainer';
import { withCallOptions } from '../walking/call-options';
import type { Proposals } from '../walking/proposals';
import { NormalizeCall } from './call';
import { type NormalizeResult, normalizerOf, ownData } from './normalize';
import { type NormalizeOptions, RootNormalizations } from './options';
import { Past } from './transforms';

export type { NormalizeResult };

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

    const normalize = normalizerOf(program, normalizations, (data, options) =>
      explainerOf(program).errorsOf(data, options),
    );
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
