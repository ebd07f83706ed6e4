import { LiveCode } from '../../generator/live';
import type { Writer } from '../../generator/warming';
import type { Feature } from '../../kernel/engine/feature';
import type { Program } from '../../kernel/engine/program';
import type { KernelValidator } from '../../kernel/engine/validator';
import { refTo } from '../../kernel/rules/lowering';
import { describeCause, SchemaError } from '../../kernel/values/exceptions';
import { expectOneOf } from '../../kernel/values/option-values';
import { inCall } from '../../kernel/values/run';
import { branchesToTry, constantsOf } from '../fast-choices';

/** Generating code takes about as long as this many verdicts, and more for a large schema. */
const CALLS_UNTIL_HOT = 100;
const SUBSCHEMAS_PER_CALL = 10;
/** A walk of another feature is generated once a hot validator has used it this often. */
const USES_UNTIL_HOT = 20;

/**
 * The `Function` that has refused to make code. That is a fact of the platform, so all engines share it: under a
 * Content-Security-Policy each further attempt would cause another report.
 */
let refusing: unknown;

/** Generated code is only a way to be faster. Where it is forbidden or too big, the evaluator goes on. */
function ifPossible<Result>(generate: () => Result): Result | undefined {
  try {
    return refusing === Function ? undefined : generate();
  } catch (error) {
    if (error instanceof EvalError) refusing = Function;
    return undefined;
  }
}

function orThrow<Result>(generate: () => Result): Result {
  try {
    return generate();
  } catch (cause) {
    if (!(cause instanceof EvalError)) throw cause;
    const reason = `codegen: "always" needs to generate code, which is forbidden here: ${describeCause(cause)}`;
    throw new SchemaError('invalid-option', reason, { cause });
  }
}

/** Gives a validator's verdicts by the evaluator at first, and by generated code once it is hot. */
function finishValidator(validator: KernelValidator, program: Program): void {
  const { run, root, size, settings, verdict: evaluate } = program;
  const { is } = validator;
  let callsLeft = CALLS_UNTIL_HOT + Math.ceil(size / SUBSCHEMAS_PER_CALL);

  function generate(guard: typeof ifPossible, usesUntilHot: number): void {
    const attempt: Writer['attempt'] = (write) => guard(() => write(new LiveCode(run)));
    const generated = inCall(program, undefined, () =>
      attempt((code) => code.instantiate<Program['verdict']>(code.generator.verdictOf(refTo(root).rule))),
    );
    program.isWarmingUp = false;
    program.verdict = generated ?? evaluate;
    if (!generated) return;
    // The walks of other features keep the state of a call only as they are.
    if (!program.isAsync && !run.startPlaces) run.writer ??= { usesUntilHot, attempt } satisfies Writer;
    Reflect.set(validator, 'backend', 'generated');
    // Callers then reach the generated function directly, and V8 can inline it.
    if (validator.is === is && !program.isAsync) Reflect.set(validator, 'is', generated);
  }

  function warmUp(data: unknown): boolean {
    if (--callsLeft > 0) return evaluate(data);
    generate(ifPossible, USES_UNTIL_HOT);
    return program.verdict(data);
  }

  if (settings.codegen === 'always') generate(orThrow, 0);
  else if (settings.codegen !== 'never') Object.assign(program, { verdict: warmUp, isWarmingUp: true });
}

/** The option `codegen`: a validator that is used often writes its rules as JavaScript. */
export const codegen: Feature = {
  name: 'codegen',
  branchesToTry,
  constantsOf,
  checkOptions: ({ codegen = 'auto' }) => expectOneOf('codegen', codegen, ['auto', 'always', 'never']),
  finishValidator,
};
