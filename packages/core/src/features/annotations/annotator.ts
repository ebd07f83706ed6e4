import type { Program } from '../../kernel/engine/program';
import { isChoice } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedStep } from '../../kernel/plan/planned-steps';
import type { Key } from '../../kernel/schema/steps';
import { SchemaError } from '../../kernel/values/exceptions';
import { typeOf } from '../../kernel/values/json';
import { preview } from '../../kernel/values/preview';
import { inCall, type Run } from '../../kernel/values/run';
import { ErrorPass } from '../errors/pass';
import { Budget } from '../walking/budget';
import { forEachApplied } from '../walking/in-force';
import { pointerThrough } from '../walking/locations';
import { canAnnotate, isConjunction } from '../walking/possible';
import { enterPart, passingBranches, planPasses } from '../walking/verdicts';
import { type Annotations, NO_ANNOTATIONS, readAnnotations } from './annotations';
import { descend } from './evaluate';
import { type AnnotateJob, AnnotationLowering, type Descent, type Trace } from './walk';

export interface AnnotationOptions {
  /** For invalid data, keep the annotations of the subschemas that pass. */
  partial?: boolean;
  /** Count a default as one more example. */
  defaultAsExample?: boolean;
  /** Collect just these keywords, and skip every part of the schema that has none of them. */
  only?: readonly string[];
}

/** Collects the annotations of one validator, or those of some keywords. */
export class Annotator {
  private readonly lowering: AnnotationLowering;
  private readonly root: Descent | undefined;

  constructor(
    private readonly program: Program,
    readonly only: readonly string[] | undefined,
  ) {
    this.lowering = new AnnotationLowering(program.run, only);
    this.root = inCall(program, undefined, () => this.lowering.descentInto(program.root, ''));
  }

  collect(data: unknown, isValid: boolean, defaultAsExample: boolean): Annotations {
    const { program, root, only } = this;
    if (!root) return NO_ANNOTATIONS;
    const job = new Collection(program, data);
    inCall(program, data, () =>
      isValid ? descend(root, data, undefined, 0, job) : this.collectPassingParts(job, data),
    );
    return job.trace.length === 0
      ? NO_ANNOTATIONS
      : readAnnotations(job.trace, { only, defaultAsExample, run: program.run });
  }

  /** Walks the subschemas that fail, for the sake of those below them that pass. */
  private collectPassingParts(job: Collection, data: unknown): void {
    const { program, lowering } = this;
    const { trace } = job;
    const errorPass = new ErrorPass(program, data);

    function enter(plan: Plan, pointer: string, value: unknown, key: Key | undefined, depth: number): void {
      const start = trace.push(lowering.passageThrough(pointer), key, 0);
      job.descents++;
      job.guard(depth);
      for (const applied of appliedBy(plan, value, depth)) {
        const level = applied.key === undefined ? depth : depth + 1;
        enterPart(program.run, value, applied.key, depth);
        const descent = lowering.descentInto(applied.plan, applied.pointer);
        if (descent && planPasses(applied.plan, applied.value, level))
          descend(descent, applied.value, applied.key, level, job);
        else if (descent && applied.isMeant) enter(applied.plan, applied.pointer, applied.value, applied.key, level);
      }
      trace[start - 1] = trace.length;
    }

    function appliedBy(failing: Plan, value: unknown, depth: number) {
      const applied: { plan: Plan; pointer: string; value: unknown; key: Key | undefined; isMeant: boolean }[] = [];
      for (const step of failing.steps) {
        if (!canAnnotate(step) || !(step.on & typeOf(value))) continue;
        const meant = meantBranch(step, value, depth);
        forEachApplied(step, value, depth, (plan, part, key) => {
          const isMeant = isConjunction(step) || plan === meant;
          applied.push({ plan, pointer: pointerThrough(step, plan), value: part, key, isMeant });
        });
      }
      return applied;
    }

    function meantBranch(step: PlannedStep, value: unknown, depth: number): Plan | undefined {
      if (!isChoice(step) || passingBranches(step, value, depth, 1).length > 0) return undefined;
      const { likeliest, leading } = errorPass.rankBranches(step, value, depth);
      return likeliest && leading.length < 2 ? step.schemas[likeliest.branch.index] : undefined;
    }

    enter(program.root, '', data, undefined, 0);
  }
}

/** The state of one call. */
class Collection implements AnnotateJob {
  readonly trace: Trace = [];
  readonly run: Run;
  descents = 0;
  private paid = 0;
  private budget: Budget | undefined = undefined;

  constructor(
    private readonly program: Program,
    private readonly data: unknown,
  ) {
    this.run = program.run;
  }

  guard(depth: number): void {
    const { program, run } = this;
    if (depth > run.maxDepth) run.tooDeep();
    const work = this.descents + this.trace.length / 3;
    if (work < program.limits.maxSteps) return;
    this.budget ??= new Budget(program, this.data);
    this.budget.spend(work - this.paid);
    this.paid = work;
  }
}

/** The annotators of one validator, for each list of keywords that it is asked for. */
export class Annotators {
  private readonly known = new Map<string | undefined, Annotator>();
  private last: Annotator | undefined = undefined;

  constructor(private readonly program: Program) {}

  for(only: readonly string[] | undefined): Annotator {
    if (this.last !== undefined && isSameList(this.last.only, only)) return this.last;
    if (only !== undefined && !(Array.isArray(only) && only.every((keyword) => typeof keyword === 'string')))
      throw new SchemaError('invalid-option', `only must be an array of keywords, not ${preview(only)}`);
    const key = JSON.stringify(only);
    this.last = this.known.get(key) ?? new Annotator(this.program, only && [...only]);
    this.known.set(key, this.last);
    return this.last;
  }
}

function isSameList(known: readonly string[] | undefined, given: readonly string[] | undefined): boolean {
  if (known === undefined || !Array.isArray(given)) return known === given;
  for (let index = 0; index < known.length; index++) if (known[index] !== given[index]) return false;
  return known.length === given.length;
}
