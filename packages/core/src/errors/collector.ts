import { type Applier, applyStep } from '../evaluate/applications';
import { matchingBranches, strayKeys } from '../evaluate/choices';
import { Visit } from '../evaluate/visit';
import { type JsonObject, OBJECT } from '../json/types';
import type { ValidateOptions } from '../options';
import { planForMember } from '../plan/closure';
import type { Plan, PlannedStep, StepOf } from '../plan/plan';
import type { Program } from '../program';
import { Agenda } from './agenda';
import { attemptsAt, verdictOn } from './branches';
import { withoutEchoes } from './echoes';
import { addFaults } from './faults';
import type { ValidationResult } from './issue';
import { Issuer } from './issuer';
import { Sink } from './sink';
import { findSuspects, type Suspects } from './suspects';

/** After this many visits, a failed choice explores one branch only. Trying all at every level can take exponential time. */
const THOROUGH_VISITS = 20_000;
const VISITS_BEFORE_TRACKING = 100;

/** Finds the errors of invalid data. It asks the verdict of each part and descends only where that is false. */
class Collector implements Applier {
  private readonly issuer: Issuer;
  private readonly agenda = new Agenda();
  private visits = 0;
  // Those of the step that is being applied, for `apply`.
  private sink!: Sink;
  private suspects: Suspects | undefined = undefined;

  constructor(readonly program: Program) {
    this.issuer = new Issuer(program);
  }

  /** `suspects` are those of a schema that applies this one unconditionally. An optional visit is dropped when time is short. */
  explore(visit: Visit, sink: Sink, suspects?: Suspects, isOptional = false): void {
    if (this.agenda.tryEnter()) {
      this.enter(visit, sink, suspects, isOptional);
      this.agenda.leave();
    } else {
      this.defer(visit, sink, suspects, isOptional);
    }
  }

  apply(visit: Visit, step: PlannedStep, plan: Plan, value: unknown, key?: string | number): void {
    const { sink, suspects } = this;
    if (key !== undefined) {
      if (sink.focus?.depth === visit.depth && sink.focus.names[0] !== key) return;
      if (sink.errors.length >= sink.limit || this.program.passes(plan, value, visit.depth + 1)) return;
    }
    const child = new Visit(plan, value, visit, step, key);
    if (step.kind === 'memberNames') this.explainName(child, step, visit, sink);
    else this.explore(child, sink, step.kind === 'reference' || step.kind === 'all' ? suspects : undefined);
    this.sink = sink;
    this.suspects = suspects;
  }

  // Apart from `explore`, because the closure would cost every call an allocation.
  private defer(visit: Visit, sink: Sink, suspects: Suspects | undefined, isOptional: boolean): void {
    this.agenda.defer(() => this.enter(visit, sink, suspects, isOptional));
  }

  private enter(visit: Visit, sink: Sink, inherited: Suspects | undefined, isOptional: boolean): void {
    if (sink.errors.length >= sink.limit || (isOptional && this.visits > THOROUGH_VISITS)) return;
    if (++this.visits > VISITS_BEFORE_TRACKING && this.isRepeat(visit, sink)) return;
    const { type } = visit;
    const focus = sink.focus?.depth === visit.depth ? sink.focus : undefined;
    const suspects =
      focus ?? inherited ?? (type === OBJECT ? findSuspects(this.program, visit, sink.limit) : undefined);
    let isMistyped = false;
    for (const step of visit.plan.steps) {
      if ((step.on & type) === 0 || (isMistyped && step.kind === 'values')) continue;
      isMistyped ||= step.kind === 'type';
      if (step.isConjunction) this.descend(visit, step, sink, suspects);
      else if (step.kind === 'any' || step.kind === 'one') this.explainChoice(visit, step, sink);
      else if (!focus && !isKnownToHold(step, suspects)) addFaults(this.issuer, visit, step, sink.errors);
    }
  }

  private descend(visit: Visit, step: PlannedStep, sink: Sink, suspects: Suspects | undefined): void {
    const { kind } = step;
    const object = visit.data as JsonObject;
    this.sink = sink;
    this.suspects = suspects;
    if (suspects && (kind === 'namedMembers' || kind === 'otherMembers' || kind === 'matchingMembers')) {
      for (const name of suspects.names) {
        const plan = planForMember(step, name);
        if (plan) this.explore(new Visit(plan, object[name], visit, step, name), sink);
      }
    } else if (kind === 'unevaluated') {
      for (const key of strayKeys(this.program, visit.plan, step, object, visit.depth))
        this.apply(visit, step, step.schema, object[key], key);
    } else {
      if (kind === 'decode') addFaults(this.issuer, visit, step, sink.errors);
      applyStep(this, visit, step);
    }
  }

  private isRepeat({ plan, instanceLocation, via }: Visit, sink: Sink): boolean {
    if (!this.program.reach.junctions.has(plan.node) || via?.kind === 'decode') return false;
    sink.seen ??= new Set();
    return sink.seen.size === sink.seen.add(`${plan.id}${instanceLocation}`).size;
  }

  private explainName(name: Visit, step: PlannedStep, object: Visit, sink: Sink): void {
    const { issuer } = this;
    const reasons = new Sink(sink.limit);
    this.explore(name, reasons);
    this.agenda.afterwards(() => {
      const { instanceLocation, data } = name;
      const error = issuer.start(object, step, 'invalid-name', undefined, data);
      sink.errors.push(issuer.finish({ ...error, instanceLocation, causes: reasons.errors }));
    });
  }

  private explainChoice(visit: Visit, step: StepOf<'any' | 'one'>, sink: Sink): void {
    const { issuer } = this;
    if (sink.focus?.depth === visit.depth) {
      for (const plan of step.schemas) this.explore(new Visit(plan, visit.data, visit, step), sink);
      return;
    }
    const matches = matchingBranches(this.program, step, visit.data, visit.depth, step.kind === 'one' ? 2 : 1).length;
    if (matches > 1) addFaults(issuer, visit, step, sink.errors);
    if (matches > 0) return;
    const attempts = attemptsAt(this.program, visit, step);
    for (const attempt of attempts) this.explore(attempt.visit, attempt.sink, undefined, attempt !== attempts[0]);
    this.agenda.afterwards(() => {
      for (const error of verdictOn(issuer, visit, step, attempts)) sink.errors.push(error);
    });
  }
}

function isKnownToHold(step: PlannedStep, suspects: Suspects | undefined): boolean {
  return step.kind === 'required' && step.when === undefined && suspects?.lacksRequired === false;
}

/** The result for data that is known to be invalid. */
export function explain(program: Program, data: unknown, { firstError, onError }: ValidateOptions): ValidationResult {
  const { maxErrors } = program.limits;
  const sink = new Sink(firstError ? 1 : maxErrors + 1);
  new Collector(program).explore(new Visit(program.root, data), sink);
  const errors = withoutEchoes(sink.errors);
  const isCut = !firstError && sink.errors.length > maxErrors;
  if (firstError || isCut) errors.splice(firstError ? 1 : maxErrors);
  if (onError) for (const error of errors) onError(error);
  return isCut ? { valid: false, errors, truncated: true } : { valid: false, errors };
}
