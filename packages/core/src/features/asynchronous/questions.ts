// Asynchronous keywords and formats. The engine stays synchronous: a question that has no answer yet is noted and guessed at,
// and the work is repeated once the noted questions have their answers.

import type { Program } from '../../kernel/engine/program';
import { LimitError } from '../../kernel/values/exceptions';
import type { DataContext, KeywordCall, ValidateContext } from '../../kernel/values/keyword-call';
import { addTo, entryOf } from '../../kernel/values/maps';
import { valueAt } from '../../kernel/values/pointer';
import { inCall, type Questions } from '../../kernel/values/run';
import { inContext } from '../walking/call-options';
import { Fingerprints } from './fingerprints';

/** Repeating must come to an end, even if a keyword is given new objects each time. */
const MOST_ROUNDS = 100_000;
/** Most calls end before this round, and so ask nothing that they do not need. */
const FIRST_ROUND_AHEAD = 3;
const GROWTH = 8;

/** The parts of a keyword's context on which its answer may depend, each as something to compare. */
type View = Record<'schema' | 'parent' | 'root', () => unknown>;

interface Answer {
  outcome: { value: unknown } | { error: unknown } | undefined;
  /** What the function has looked at. The answer holds wherever that is the same. */
  readonly seen: Map<keyof View, unknown>;
  /** Whether the function was told a guess, so that it must be asked again. */
  isVoid: boolean;
}

function isPass(result: unknown): boolean {
  return result === true || (Array.isArray(result) && result.length === 0);
}

/** What the keywords and formats of one call were asked, and have answered. */
export class Answers implements Questions {
  /** How many answers were not a pass. */
  refusals = 0;
  /** By the function that was asked, and by what it was asked about. */
  private readonly answers = new Map<unknown, Map<unknown, Answer[]>>();
  private readonly fingerprints: Fingerprints;
  /** The questions of this round, and how many it may have. */
  private noted: (() => Promise<void>)[] = [];
  private room = 0;
  private guesses = 0;
  private isAsking = true;
  /** The places in the schema whose last answer was not a pass. While it `looksAhead`, the same is guessed of the next. */
  private readonly refusing = new Set<unknown>();
  private looksAhead = false;

  constructor(
    private readonly program: Program,
    private readonly context: unknown,
  ) {
    this.fingerprints = new Fingerprints(program.run.maxDepth);
  }

  /** Repeats some work, which must have no effects, until it needs no guess. */
  async resultOf<Result>(work: () => Result): Promise<Result> {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      // Each round costs a walk over all the data, and may end the need for further questions. So they grow fast.
      this.room = this.program.limits.maxConcurrentCalls * GROWTH ** round;
      this.looksAhead = false;
      this.fingerprints.forgetObjects();
      const outcome = this.unlessGuessed(work);
      if (outcome) return outcome.result;
      // A search, as by `contains`, ends at the first guess that it likes, and would get only one step further each round.
      this.looksAhead = round >= FIRST_ROUND_AHEAD;
      if (this.looksAhead && this.refusing.size > 0) {
        this.room = this.noted.length + GROWTH ** (1 + round - FIRST_ROUND_AHEAD);
        this.unlessGuessed(work);
      }
      await this.askNoted();
    }
    throw new LimitError('maxSteps', 'The asynchronous keywords keep asking new questions');
  }

  withoutAsking<Result>(work: () => Result): Result {
    const { isAsking, program } = this;
    this.isAsking = false;
    try {
      return work();
    } finally {
      this.isAsking = isAsking;
      // A remembered verdict may rest on what was taken to pass.
      program.run.memo = undefined;
    }
  }

  ofFormat(test: (...args: never[]) => unknown, data: unknown, args: unknown[]): unknown {
    const asker = (test as { origin?: unknown }).origin ?? test;
    return this.answerTo(asker, [data], test, undefined, async () => !!(await test(...(args as never[]))));
  }

  ofKeyword(
    { definition, holder, value }: KeywordCall<unknown>,
    data: unknown,
    context: ValidateContext & Partial<DataContext>,
  ): unknown {
    const view: View = {
      schema: () => holder,
      parent: () => this.fingerprints.of(context.parent),
      root: () => this.fingerprints.of(context.root),
    };
    return this.answerTo(definition, [data, value, valueAt(context, ['path'])], holder, view, (answer) => {
      const watched = (name: keyof View, read: () => unknown) => ({
        enumerable: name !== 'schema',
        get() {
          answer.seen.set(name, view[name]());
          return read();
        },
      });
      const matches: ValidateContext['matches'] = (...args) => {
        const { guesses, program } = this;
        const verdict = this.answering(() => inCall(program, undefined, () => context.matches(...args)));
        answer.isVoid ||= this.guesses > guesses;
        return verdict;
      };
      const told = {
        regex: context.regex,
        context: context.context,
        ...(definition.contextual && { path: context.path }),
      };
      Object.defineProperties(told, {
        schema: watched('schema', () => holder),
        matches: watched('schema', () => matches),
        ...(definition.contextual && {
          parent: watched('parent', () => context.parent),
          root: watched('root', () => context.root),
        }),
      });
      return definition.validate?.(value, data, told as never);
    });
  }

  private answering<Result>(work: () => Result): Result {
    const { run } = this.program;
    const outer = run.questions;
    run.questions = this;
    try {
      return inContext(run, this.context, work);
    } finally {
      run.questions = outer;
    }
  }

  /** What some work gives or throws counts only if it was told no guess. */
  private unlessGuessed<Result>(work: () => Result): { result: Result } | undefined {
    const { guesses } = this;
    try {
      const result = this.answering(work);
      return this.guesses === guesses ? { result } : undefined;
    } catch (error) {
      if (this.guesses === guesses) throw error;
      return undefined;
    }
  }

  /** The answer to a question, or a guess while there is none. It throws what the function has thrown. */
  private answerTo(
    asker: unknown,
    about: unknown[],
    site: unknown,
    view: View | undefined,
    ask: (answer: Answer) => unknown,
  ): unknown {
    const byKey = entryOf(this.answers, asker, () => new Map<unknown, Answer[]>());
    const key = about.map((part) => this.fingerprints.of(part)).join();
    const holds = ({ seen, isVoid, outcome }: Answer) =>
      !(isVoid && outcome) && [...seen].every(([name, part]) => view?.[name]() === part);
    const found = byKey.get(key)?.find(holds);
    if (found?.outcome && 'error' in found.outcome) throw found.outcome.error;
    if (found?.outcome) return (found.outcome as { value: unknown }).value;
    if (!this.isAsking) return true;
    this.guesses++;
    if (!found && this.noted.length < this.room) {
      const answer: Answer = { outcome: undefined, seen: new Map(), isVoid: false };
      addTo(byKey, key, answer);
      this.noted.push(() => this.fetch(answer, site, ask));
    }
    return !(this.looksAhead && this.refusing.has(site));
  }

  private async fetch(answer: Answer, site: unknown, ask: (answer: Answer) => unknown): Promise<void> {
    try {
      answer.outcome = { value: await ask(answer) };
    } catch (error) {
      answer.outcome = { error };
    }
    if (isPass(valueAt(answer.outcome, ['value']))) {
      this.refusing.delete(site);
    } else {
      this.refusing.add(site);
      this.refusals++;
    }
  }

  /** Asks the noted questions, and those that a function notes meanwhile by asking about a subschema. */
  private async askNoted(): Promise<void> {
    while (this.noted.length > 0) {
      const { noted } = this;
      const queue = noted.values();
      this.noted = [];
      const askInTurn = async () => {
        for (const ask of queue) await ask();
      };
      await Promise.all(
        Array.from({ length: Math.min(noted.length, this.program.limits.maxConcurrentCalls) }, askInTurn),
      );
    }
  }
}
