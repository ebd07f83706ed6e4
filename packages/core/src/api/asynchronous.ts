import { LimitError, SchemaError } from '../base/exceptions';
import { ASYNCHRONOUS, type Questions } from '../runtime/questions';
import type { Run } from '../runtime/run';

/** Repeating a call must come to an end, even if a keyword is given new objects each time. */
const MOST_ROUNDS = 100_000;

/** Options under which a call has no effects. */
export const AS_TRIAL = { onError() {}, inPlace: false };

/** Repeats a trial of a call until every question that it asks has its answer, and then makes the call itself. */
export async function withAnswers<Result>(run: Run, trial: () => unknown, call: () => Result): Promise<Result> {
  const questions: Questions = { answers: new Map(), ids: new Map(), pending: [] };

  function asking<Outcome>(work: () => Outcome): Outcome {
    const outer = run.questions;
    run.questions = questions;
    try {
      return work();
    } finally {
      run.questions = outer;
    }
  }

  for (let round = 0; round < MOST_ROUNDS; round++) {
    questions.pending = [];
    asking(trial);
    if (questions.pending.length === 0) {
      const result = asking(call);
      // An answer that is still open was taken as a pass.
      if (questions.pending.length === 0) return result;
    }
    await Promise.all(questions.pending);
  }
  throw new LimitError('maxSteps', 'The asynchronous keywords keep asking new questions');
}

export function refuseSynchronousCall(): never {
  throw new SchemaError('asynchronous-schema', ASYNCHRONOUS);
}
