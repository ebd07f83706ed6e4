import { type Applier, applyStep } from '../evaluate/applications';
import { reverseFrom } from '../evaluate/stack';
import { Visit } from '../evaluate/visit';
import type { JsonObject } from '../json/types';
import type { ValidateOptions } from '../options';
import type { Plan, PlannedStep, StepOf } from '../plan/plan';
import type { Program } from '../program';
import { attemptsAt, verdictOn } from './branches';
import { withoutEchoes } from './echoes';
import { addFaults, matchingBranches } from './faults';
import type { ValidationResult } from './issue';
import { Issuer } from './issuer';
import { keysToBlame } from './knock-on';
import { Sink } from './sink';

type Task = { readonly visit: Visit; readonly sink: Sink; readonly isOptional: boolean } | (() => void);

/** After this many visits, a failed choice explores one branch only. Trying all at every level can take exponential time. */
const THOROUGH_VISITS = 20_000;
const VISITS_BEFORE_TRACKING = 100;

/**
 * Finds the errors of invalid data. It asks the verdict of each part and descends only where that is false.
 * Its own stack takes the place of recursion, so depth costs it nothing.
 */
class Collector implements Applier {
  private readonly issuer: Issuer;
  private readonly tasks: Task[] = [];
  private visits = 0;
  private failingParts = 0;

  constructor(
    readonly program: Program,
    /** Where the errors of the current visit go. */
    private sink: Sink,
  ) {
    this.issuer = new Issuer(program);
  }

  collect(root: Visit): void {
    const { tasks } = this;
    this.enter(root, this.sink);
    for (let task = tasks.pop(); task; task = tasks.pop()) {
      if (typeof task === 'function') task();
      else if (!(task.isOptional && this.visits > THOROUGH_VISITS)) this.enter(task.visit, task.sink);
    }
  }

  apply(visit: Visit, step: PlannedStep, plan: Plan, value: unknown, key?: string | number): void {
    const { sink } = this;
    if (key !== undefined) {
      if (sink.focus && sink.focus.depth === visit.depth && sink.focus.member !== key) return;
      // Each failing part gives an error, so those beyond the limit are not worth a visit.
      if (this.program.passes(plan, value, visit.depth + 1) || ++this.failingParts > sink.limit) return;
    }
    const child = new Visit(plan, value, visit, step, key);
    if (step.kind === 'memberNames') this.explainName(child, step, visit);
    else this.tasks.push({ visit: child, sink, isOptional: false });
  }

  private enter(visit: Visit, sink: Sink): void {
    if (sink.errors.length >= sink.limit || (++this.visits > VISITS_BEFORE_TRACKING && this.isRepeat(visit, sink)))
      return;
    const { tasks, issuer } = this;
    const start = tasks.length;
    const isJudged = sink.focus === undefined || visit.depth > sink.focus.depth;
    let isMistyped = false;
    this.sink = sink;
    this.failingParts = 0;
    for (const step of visit.plan.steps) {
      if ((step.on & visit.type) === 0) continue;
      const { kind } = step;
      if (kind === 'unevaluated') {
        for (const key of keysToBlame(this.program, visit, step))
          this.apply(visit, step, step.schema, (visit.data as JsonObject)[key], key);
      } else if (kind === 'any' || kind === 'one') {
        if (sink.focus === undefined) this.explainChoice(visit, step);
        else if (isJudged) addFaults(issuer, visit, step, sink.errors);
        else applyStep(this, visit, step);
      } else {
        const hasOwnFaults = !step.isConjunction || kind === 'decode';
        if (isJudged && hasOwnFaults && !(isMistyped && kind === 'values')) addFaults(issuer, visit, step, sink.errors);
        if (step.isConjunction) applyStep(this, visit, step);
        isMistyped ||= kind === 'type';
      }
    }
    reverseFrom(tasks, start);
  }

  private isRepeat({ plan, instanceLocation, via }: Visit, sink: Sink): boolean {
    if (!this.program.reach.junctions.has(plan.node) || via?.kind === 'decode') return false;
    sink.seen ??= new Set();
    return sink.seen.size === sink.seen.add(`${plan.id}${instanceLocation}`).size;
  }

  private explainName(name: Visit, step: PlannedStep, object: Visit): void {
    const { issuer, sink } = this;
    const reasons = new Sink(sink.limit);
    this.tasks.push({ visit: name, sink: reasons, isOptional: false }, () => {
      const error = issuer.start(object, step, 'invalid-name');
      const { instanceLocation, data } = name;
      sink.errors.push(issuer.finish({ ...error, instanceLocation, actual: data, causes: reasons.errors }));
    });
  }

  private explainChoice(visit: Visit, step: StepOf<'any' | 'one'>): void {
    const { issuer, sink, program } = this;
    const matches = matchingBranches(issuer, visit, step).length;
    if (matches > 1) addFaults(issuer, visit, step, sink.errors);
    if (matches > 0) return;
    const attempts = attemptsAt(program, visit, step);
    for (const attempt of attempts) {
      this.tasks.push({ visit: attempt.visit, sink: attempt.sink, isOptional: attempt !== attempts[0] });
    }
    this.tasks.push(() => {
      for (const error of verdictOn(issuer, visit, step, attempts)) sink.errors.push(error);
    });
  }
}

/** The result for data that is known to be invalid. */
export function explain(program: Program, data: unknown, { firstError, onError }: ValidateOptions): ValidationResult {
  const { maxErrors } = program.limits;
  const sink = new Sink(firstError ? 1 : maxErrors + 1);
  new Collector(program, sink).collect(new Visit(program.root, data));
  const errors = withoutEchoes(sink.errors);
  const isCut = !firstError && sink.errors.length > maxErrors;
  if (firstError || isCut) errors.splice(firstError ? 1 : maxErrors);
  if (onError) for (const error of errors) onError(error);
  return isCut ? { valid: false, errors, truncated: true } : { valid: false, errors };
}
