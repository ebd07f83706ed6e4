// The calls of a standalone module.

import type { Program } from '../../../kernel/engine/program';
import type { ValidateOptions } from '../../../kernel/schema/options';
import type { ValidationResult } from '../../../kernel/values/issue';
import { optionsIn } from '../../../kernel/values/option-values';
import type { Run } from '../../../kernel/values/run';
import { VALID } from '../../errors/issue';
import { explain } from '../../errors/result';
import { Routes } from '../../errors/route';
import type { SecretMap } from '../../errors/secret-map';
import { normalizerOf } from '../../normalizing/normalize';
import { RootNormalizations } from '../../normalizing/options';
import { inContext } from '../../walking/call-options';

declare const run: Run;

/** It has only the fields of a program that these calls read. */
export interface CarriedProgram extends Program, Pick<ValidateOptions, 'firstError' | 'messages'> {
  readonly secrets: SecretMap | undefined;
  /** The values that are marked as not meant for its mode. */
  readonly marks: SecretMap | undefined;
}

/** Gives the result for data that is known to be invalid, from as many errors as are asked for. */
export type Explain = (data: unknown, firstError: boolean | undefined) => ValidationResult;

/** With the engine's own pass. */
export function wholeExplainer(program: CarriedProgram): Explain {
  const { root, secrets, messages } = program;
  const routes = new Routes(root);
  return (data, firstError = program.firstError) => explain(program, routes, secrets, data, { firstError, messages });
}

function reported(errorsOf: Explain, data: unknown, { firstError, onError }: ValidateOptions): ValidationResult {
  const result = errorsOf(data, firstError);
  for (const error of result.errors) onError?.(error);
  return result;
}

function optionsOfCall(given: ValidateOptions | undefined): ValidateOptions {
  const options = optionsIn(given);
  if (options.messages) throw new TypeError('A standalone module takes no messages');
  return options;
}

export function carriedValidate(verdict: Program['verdict'], errorsOf: Explain) {
  return (data: unknown, given?: ValidateOptions) => {
    const options = optionsOfCall(given);
    return verdict(data) ? VALID : reported(errorsOf, data, options);
  };
}

export function carriedNormalize(program: CarriedProgram, errorsOf: Explain) {
  const normalize = normalizerOf(program, new RootNormalizations(program), (data, options) =>
    reported(errorsOf, data, options),
  );
  return (data: unknown, given?: ValidateOptions) => normalize(data, optionsOfCall(given));
}

/** For a call of a schema whose keywords have functions, which are told the call's `context`. */
export function withContext(call: (data: unknown, options?: ValidateOptions) => unknown) {
  return (data: unknown, options?: ValidateOptions) =>
    inContext(run, optionsIn(options).context, () => call(data, options));
}
