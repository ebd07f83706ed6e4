import { SchemaError } from '../values/exceptions';
import type { FeatureSet } from './feature';
import type { Program } from './program';

/** A compiled schema. Its functions need no `this`. */
export interface KernelValidator<Data = unknown> {
  is(data: unknown): data is Data;
  /** Which back end gives the verdict now. */
  readonly backend: 'evaluator' | 'generated';
}

/** Where a validator keeps its program. */
export const PROGRAM = /* @__PURE__ */ Symbol('program');

/** For a function of the given name that takes a validator. */
export function programIn(validator: KernelValidator, caller: string): Program {
  const program = (validator as { [PROGRAM]?: Program } | undefined)?.[PROGRAM];
  if (!program) throw new SchemaError('invalid-option', `${caller} takes a validator, as compile() gives it`);
  return program;
}

export function createValidator(program: Program): KernelValidator {
  const { features } = program.root.store.hooks as FeatureSet;
  const validator = { is: (data: unknown) => program.verdict(data), backend: 'evaluator' } as KernelValidator;
  for (const feature of features) Object.assign(validator, feature.validatorCalls?.(program));
  Object.defineProperty(validator, PROGRAM, { value: program });
  for (const feature of features) feature.finishValidator?.(validator, program);
  return validator;
}
