import { asLimitError } from '../base/exceptions';
import type { Program } from '../evaluate/program';
import { passes } from '../evaluate/verdict';
import { generateVerdict } from '../generate/live';
import type { RuleRef } from '../rules/rule';

/** Generating code takes about as long as this many verdicts, and more for a large schema. */
const CALLS_UNTIL_HOT = 100;
const SUBSCHEMAS_PER_CALL = 10;
/** In so many calls before that, the evaluator notes which keys objects have. */
const OBSERVED_CALLS = 50;
/** A walk of one of the other jobs is generated once a hot validator has used it this often. */
const USES_UNTIL_HOT = 20;

type Verdict = (data: unknown) => boolean;

/** Gives a validator's verdicts: by the evaluator at first, and by generated code once it is hot. */
export class BackEndSwitch {
  verdict: Verdict;
  /** Whether verdicts still count towards generating code. */
  isWarmingUp: boolean;
  private readonly root: RuleRef;
  private callsLeft: number;

  constructor(
    private readonly program: Program,
    private readonly onGenerated: (verdict: Verdict) => void,
  ) {
    this.root = program.lowering.refTo(program.root);
    this.callsLeft = CALLS_UNTIL_HOT + Math.ceil(program.size / SUBSCHEMAS_PER_CALL);
    this.isWarmingUp = program.settings.codegen !== 'never';
    this.verdict = this.isWarmingUp ? this.warmUp : this.evaluate;
  }

  generate(usesUntilHot: number): void {
    const { program, root } = this;
    this.isWarmingUp = false;
    this.verdict = program.call(() => generateVerdict(program.lowering, root.rule, usesUntilHot));
    this.onGenerated(this.verdict);
  }

  private evaluate(data: unknown): boolean {
    const { program } = this;
    program.beginCall(data);
    try {
      return passes(this.root, data, 0, program.run);
    } catch (error) {
      throw asLimitError(error);
    } finally {
      program.endCall();
    }
  }

  private warmUp(data: unknown): boolean {
    const { run } = this.program;
    if (--this.callsLeft > 0) {
      run.isObserving = this.callsLeft < OBSERVED_CALLS;
      try {
        return this.evaluate(data);
      } finally {
        run.isObserving = false;
      }
    }
    try {
      this.generate(USES_UNTIL_HOT);
    } catch {
      // Generated code is only a way to be faster. Where it is forbidden, or too big, the evaluator goes on.
      this.verdict = this.evaluate;
    }
    return this.verdict(data);
  }
}
