import type { Feature } from '../../kernel/engine/feature';
import type { Program } from '../../kernel/engine/program';
import type { ValidateOptions } from '../../kernel/schema/options';
import { SchemaError } from '../../kernel/values/exceptions';
import type { ValidationResult } from '../../kernel/values/issue';
import { entryOf } from '../../kernel/values/maps';
import { valueAt } from '../../kernel/values/pointer';
import { errors } from '../errors';
import { explainerOf } from '../errors/explainer';
import { isAsynchronous, needsOwnRun } from '../walking/call-needs';
import { withCallOptions } from '../walking/call-options';
import type { Proposals } from '../walking/proposals';
import { formatKind } from './format';
import { Answers } from './questions';
import { relaxedProgram } from './relaxed';

const SYNCHRONOUS_CALLS = ['is', 'validate', 'assert', 'annotate', 'normalize', 'output'];

export interface AsynchronousCalls {
  /** `validate` for any schema, also one with asynchronous keywords or formats. */
  validateAsync(data: unknown, options?: ValidateOptions): Promise<ValidationResult>;
  /** Whether the schema has an asynchronous keyword or format, so that only the asynchronous calls work. */
  readonly isAsync: boolean;
}

type Call = (data: unknown, options?: object) => unknown;

/** The result for some data, of which `onError` has not been told. */
function judge(program: Program, answers: Answers, data: unknown, options: ValidateOptions): Promise<ValidationResult> {
  const quiet = { ...options, onError() {} };
  let isTried = !(options.firstError ?? program.settings.firstError);
  return answers.resultOf(() => {
    if (!isTried) {
      isTried = true;
      const relaxed = entryOf(program.parts, 'relaxed', () => relaxedProgram(program)) as Program;
      const result = explainerOf(relaxed).validate(data, quiet);
      if (!result.valid) return result;
    }
    return explainerOf(program).validate(data, quiet);
  });
}

function reported(program: Program, result: ValidationResult, { onError = program.settings.onError }: ValidateOptions) {
  if (onError) for (const error of result.errors) onError(error);
  return result;
}

async function validate(program: Program, data: unknown, options: ValidateOptions): Promise<ValidationResult> {
  return reported(program, await judge(program, new Answers(program, options.context), data, options), options);
}

/** Only a finished value is judged. It was made as if it would pass, so after a refusal it is made again. */
async function normalize(program: Program, data: unknown, options: ValidateOptions): Promise<object> {
  const { next, accept } = (program.parts.get('proposals') as Proposals)(data, options);
  const answers = new Answers(program, options.context);
  for (;;) {
    const proposal = await answers.resultOf(next);
    const { refusals } = answers;
    const result = await judge(program, answers, proposal.value, options);
    if (answers.refusals > refusals) continue;
    const blamed =
      result.valid || proposal.blamed === proposal.value
        ? result
        : await judge(program, answers, proposal.blamed, options);
    const value = accept(proposal);
    return { ...reported(program, blamed.valid ? result : blamed, options), value };
  }
}

/** The asynchronous form of a call, which is simply that call for a schema that has nothing to wait for. */
function waiting(program: Program, name: string, call: Call, asynchronous: typeof normalize): Call {
  const chosen = program.isAsync ? withCallOptions(program, name, asynchronous.bind(undefined, program)) : call;
  return async (data, options) => chosen(data, options);
}

export function asynchronousSchemaError(): SchemaError {
  const reason = 'This schema has an asynchronous keyword or format; call validateAsync or normalizeAsync';
  return new SchemaError('asynchronous-schema', reason);
}

function refuseSynchronousCall(): never {
  throw asynchronousSchemaError();
}

/** Asynchronous keywords and formats, and the calls that wait for them. Beside `normalizing` it gives `normalizeAsync`. */
export const asynchronous: Feature<keyof AsynchronousCalls> = {
  name: 'asynchronous',
  includes: errors,
  kinds: { format: /* @__PURE__ */ formatKind() },
  needsOwnRun,
  prepareProgram(program) {
    program.isAsync = needsOwnRun(program.plainRoot) && isAsynchronous(program.plainRoot);
  },
  validatorCalls: (program) => ({
    validateAsync: waiting(
      program,
      'validateAsync',
      withCallOptions(program, 'validateAsync', explainerOf(program).validate),
      validate,
    ),
    isAsync: program.isAsync,
  }),
  finishValidator(validator, program) {
    const call = valueAt(validator, ['normalize']) as Call | undefined;
    if (call) Reflect.set(validator, 'normalizeAsync', waiting(program, 'normalizeAsync', call, normalize));
    for (const name of program.isAsync ? SYNCHRONOUS_CALLS : [])
      if (Object.hasOwn(validator, name)) Reflect.set(validator, name, refuseSynchronousCall);
  },
};
