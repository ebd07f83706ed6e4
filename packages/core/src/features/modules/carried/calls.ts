// The calls of a standalone module.

import type { Program } from '../../../kernel/engine/program';
import type { ValidateOptions } from '../../../kernel/schema/options';
import type { ValidationResult } from '../../../kernel/values/issue';
import { optionsIn } from '../../../kernel/values/option-values';
import { VALID } from '../../errors/issue';
import { explain } from '../../errors/result';
import { Routes } from '../../errors/route';
import type { SecretMap } from '../../errors/secret-map';
import { normalizerOf } from '../../normalizing/normalize';
import { RootNormalizations } from '../../normalizing/options';
import { inContext } from '../../walking/call-options';

/** It has only the fields of a program that these calls read. */
export interface CarriedProgram extends Program, Pick<ValidateOptions, 'firstError' | 'messages'> {
  readonly secrets: SecretMap | undefined;
  /** The values that are marked as not meant for its mode. */
  readonly marks: SecretMap | undefined;
}

type Call<Result> = (data: unknown, options: ValidateOptions) => Result;

function explainerFor(program: CarriedProgram): Call<ValidationResult> {
  const { root, secrets, messages } = program;
  const routes = new Routes(root);
  return (data, { firstError = program.firstError, onError }) => {
    const result = explain(program, routes, secrets, data, { firstError, messages });
    if (onError) for (const error of result.errors) onError(error);
    return result;
  };
}

export function optionsOfCall(given: ValidateOptions | undefined): ValidateOptions {
  const options = optionsIn(given);
  if (options.messages) throw new TypeError('A standalone module takes no messages');
  return options;
}

function withOptions<Result>({ run }: Program, call: Call<Result>) {
  return (data: unknown, given?: ValidateOptions) => {
    const options = optionsOfCall(given);
    return inContext(run, options.context, () => call(data, options));
  };
}

export function carriedValidate(program: CarriedProgram) {
  const errorsOf = explainerFor(program);
  return withOptions(program, (data, options) => (program.verdict(data) ? VALID : errorsOf(data, options)));
}

export function carriedNormalize(program: CarriedProgram) {
  return withOptions(program, normalizerOf(program, new RootNormalizations(program), explainerFor(program)));
}
