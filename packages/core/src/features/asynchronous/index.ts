// Asynchronous keywords and formats. The engine stays synchronous: a question that has no answer yet is started and counts
// as passed, and the whole call is repeated once all that were started have their answers.

import type { Feature } from '../../kernel/engine/feature';
import type { Program } from '../../kernel/engine/program';
import type { ValidateOptions } from '../../kernel/schema/options';
import { LimitError, SchemaError } from '../../kernel/values/exceptions';
import type { ValidationResult } from '../../kernel/values/issue';
import { optionsIn } from '../../kernel/values/option-values';
import { valueAt } from '../../kernel/values/pointer';
import type { Run } from '../../kernel/values/run';
import { errors } from '../errors';
import { explainerOf } from '../errors/explainer';
import { callNeedsOf, needsOwnRun } from '../walking/call-needs';
import { Answers } from './questions';

/** Repeating a call must come to an end, even if a keyword is given new objects each time. */
const MOST_ROUNDS = 100_000;

const SYNCHRONOUS_CALLS = ['is', 'validate', 'assert', 'annotate', 'normalize', 'output'];

export interface AsynchronousCalls {
  /** `validate` for any schema, also one with asynchronous keywords or formats. */
  validateAsync(data: unknown, options?: ValidateOptions): Promise<ValidationResult>;
  /** Whether the schema has an asynchronous keyword or format, so that only the asynchronous calls work. */
  readonly isAsync: boolean;
}

type Call = (data: unknown, options?: object) => unknown;

/** Repeats a trial of a call until every question that it asks has its answer, and then makes the call itself. */
async function withAnswers(run: Run, trial: () => unknown, call: () => unknown): Promise<unknown> {
  const answers = new Answers();

  function asking(work: () => unknown): unknown {
    const outer = run.questions;
    run.questions = answers;
    try {
      return work();
    } finally {
      run.questions = outer;
    }
  }

  for (let round = 0; round < MOST_ROUNDS; round++) {
    answers.pending = [];
    asking(trial);
    if (answers.pending.length === 0) {
      const result = asking(call);
      // An answer that is still open was taken as a pass.
      if (answers.pending.length === 0) return result;
    }
    await Promise.all(answers.pending);
    // A keyword that asked about a subschema meanwhile did so outside any call.
    Object.assign(run, { ticks: 0, memo: undefined, places: undefined });
  }
  throw new LimitError('maxSteps', 'The asynchronous keywords keep asking new questions');
}

/** The asynchronous form of a call. Under the options `inTrial` that call has no effects. */
function waiting({ run, isAsync }: Program, call: Call, inTrial: object): Call {
  return async (data, options) => {
    if (!isAsync) return call(data, options);
    const asTrial = { ...optionsIn(options), onError() {}, ...inTrial };
    return withAnswers(
      run,
      () => call(data, asTrial),
      () => call(data, options),
    );
  };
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
  needsOwnRun,
  prepareProgram(program) {
    program.isAsync = callNeedsOf(program.plainRoot).answers;
  },
  validatorCalls: (program) => ({
    validateAsync: waiting(program, explainerOf(program).validate, {}),
    isAsync: program.isAsync,
  }),
  finishValidator(validator, program) {
    const normalize = valueAt(validator, ['normalize']) as Call | undefined;
    if (normalize) Reflect.set(validator, 'normalizeAsync', waiting(program, normalize, { inPlace: false }));
    for (const name of program.isAsync ? SYNCHRONOUS_CALLS : [])
      if (Object.hasOwn(validator, name)) Reflect.set(validator, name, refuseSynchronousCall);
  },
};
