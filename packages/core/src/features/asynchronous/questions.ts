import type { DataContext, KeywordCall, ValidateContext } from '../../kernel/values/keyword-call';
import { addTo, entryOf } from '../../kernel/values/maps';
import { valueAt } from '../../kernel/values/pointer';
import type { Questions } from '../../kernel/values/run';

interface Answer {
  outcome: { value: unknown } | { error: unknown } | undefined;
  /** Set if the function has looked at the schema that holds its keyword. The answer then holds for that schema alone. */
  holder: unknown;
}

/** What the keywords and formats of one call were asked, and have answered. */
export class Answers implements Questions {
  pending: Promise<unknown>[] = [];
  /** By the function that was asked, and by the text of the question. */
  private readonly answers = new Map<unknown, Map<unknown, Answer[]>>();
  /** A number for each value that JSON cannot spell, which is the same only to itself. */
  private readonly ids = new Map<unknown, number>();

  ofFormat(test: (...args: never[]) => unknown, data: unknown, args: unknown[]): unknown {
    const asker = (test as { origin?: unknown }).origin ?? test;
    return this.answerTo(asker, this.keyOf(data), test, () => test(...(args as never[])));
  }

  ofKeyword(
    { definition, holder, value }: KeywordCall<unknown>,
    data: unknown,
    context: ValidateContext & Partial<DataContext>,
  ): unknown {
    return this.answerTo(definition, this.keyOf(data, value, valueAt(context, ['path'])), holder, (answer) => {
      const fromHolder = (part: unknown) => ({
        enumerable: false,
        get() {
          answer.holder = holder;
          return part;
        },
      });
      Object.defineProperties(context, { schema: fromHolder(holder), matches: fromHolder(context.matches) });
      return definition.validate?.(value, data, context as never);
    });
  }

  /** What equal questions share. Every scalar is spelt with its type, so that no data can pass for other data. */
  private keyOf(data: unknown, ...more: unknown[]): unknown {
    const { ids } = this;
    try {
      return JSON.stringify([data, more], function (this: Record<string, unknown>, key) {
        const given = this[key];
        if (given === null || Array.isArray(given)) return given;
        if (typeof given !== 'object' && typeof given !== 'function' && typeof given !== 'symbol')
          return `${typeof given} ${given}`;
        const prototype = Object.getPrototypeOf(given);
        return prototype === Object.prototype || prototype === null ? given : entryOf(ids, given, () => ids.size);
      });
    } catch {
      // It is cyclic.
      return data;
    }
  }

  /** The answer to a question, or true while there is none. It throws what the function has thrown. */
  private answerTo(asker: unknown, key: unknown, holder: unknown, ask: (answer: Answer) => unknown): unknown {
    const byKey = entryOf(this.answers, asker, () => new Map());
    const isShared = typeof key === 'string';
    const found = byKey.get(key)?.find((each) => each.holder === holder || (isShared && each.holder === undefined));
    if (found?.outcome && 'error' in found.outcome) throw found.outcome.error;
    if (found) return found.outcome ? (found.outcome as { value: unknown }).value : true;
    const answer: Answer = { outcome: undefined, holder: isShared ? undefined : holder };
    addTo(byKey, key, answer);
    const settle = (outcome: Answer['outcome']) => {
      answer.outcome = outcome;
    };
    this.pending.push(
      new Promise((resolve) => resolve(ask(answer))).then(
        (value) => settle({ value }),
        (error) => settle({ error }),
      ),
    );
    return true;
  }
}
