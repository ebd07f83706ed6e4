// Asynchronous keywords and formats. The engine stays synchronous: a question that has no answer yet is started and counts
// as passed, and the whole call is repeated once all that were started have their answers.
import type { Run } from './run';

export interface Answer {
  outcome: { value: unknown } | { error: unknown } | undefined;
  /** Set if the function has looked at the schema that holds its keyword. The answer then holds for that schema alone. */
  holder: unknown;
}

export interface Questions {
  /** By the function that was asked, and by the text of the question. */
  readonly answers: Map<unknown, Map<unknown, Answer[]>>;
  /** A number for each value that JSON cannot spell, which is the same only to itself. */
  readonly ids: Map<unknown, number>;
  pending: Promise<unknown>[];
}

export const ASYNCHRONOUS = 'This schema has an asynchronous keyword or format; call validateAsync or normalizeAsync';

/** What equal questions share. Every scalar is spelt with its type, so that no data can pass for other data. */
export function questionKey(run: Run, data: unknown, ...more: unknown[]): unknown {
  const { ids } = run.questions as Questions;
  try {
    return JSON.stringify([data, more], function (this: Record<string, unknown>, key) {
      const given = this[key];
      if (given === null || Array.isArray(given)) return given;
      if (typeof given !== 'object' && typeof given !== 'function' && typeof given !== 'symbol')
        return `${typeof given} ${given}`;
      const prototype = Object.getPrototypeOf(given);
      if (prototype === Object.prototype || prototype === null) return given;
      if (!ids.has(given)) ids.set(given, ids.size);
      return ids.get(given);
    });
  } catch {
    // It is cyclic.
    return data;
  }
}

/** The answer to a question, or true while there is none. It throws what the function has thrown. */
export function answerTo(
  run: Run,
  asker: unknown,
  key: unknown,
  holder: unknown,
  ask: (answer: Answer) => unknown,
): unknown {
  const { answers, pending } = run.questions as Questions;
  const byKey = answers.get(asker) ?? new Map<unknown, Answer[]>();
  const known = byKey.get(key) ?? [];
  const isShared = typeof key === 'string';
  const found = known.find((each) => each.holder === holder || (isShared && each.holder === undefined));
  if (found?.outcome && 'error' in found.outcome) throw found.outcome.error;
  if (found) return found.outcome ? (found.outcome as { value: unknown }).value : true;
  const answer: Answer = { outcome: undefined, holder: isShared ? undefined : holder };
  answers.set(asker, byKey.set(key, known.concat(answer)));
  const settle = (outcome: Answer['outcome']) => {
    answer.outcome = outcome;
  };
  pending.push(
    new Promise((resolve) => resolve(ask(answer))).then(
      (value) => settle({ value }),
      (error) => settle({ error }),
    ),
  );
  return true;
}
