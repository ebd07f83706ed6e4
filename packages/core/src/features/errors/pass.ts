import type { Program } from '../../kernel/engine/program';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedChoice, StepOf } from '../../kernel/plan/planned-steps';
import { refTo } from '../../kernel/rules/lowering';
import type { ArrayRule, ObjectRule } from '../../kernel/rules/rule';
import { SchemaError } from '../../kernel/values/exceptions';
import { type JsonObject, OBJECT } from '../../kernel/values/json';
import { Agenda } from '../walking/agenda';
import type { Apply } from '../walking/applicators';
import { Budget } from '../walking/budget';
import { forEachApplied, unknownKeys } from '../walking/in-force';
import { describesValue } from '../walking/possible';
import { enterPart, matchingBranches, planPasses } from '../walking/verdicts';
import { deduplicate } from './duplicates';
import { faultsOfChoice } from './failed-choice';
import { type FailingParts, failingItems, failingMembers, mostFailingParts, type Part } from './failing-parts';
import { addFault, type Fault, type FaultList, type Focus, faultAt, faultList } from './fault';
import { type Attempt, attemptsAt, isRuledOut, MOST_CAUSES, type Ranking, rank, scoreOf } from './meant-branch';
import { Routes } from './route';
import { Site } from './site';
import { Template } from './template';
import { firstVisit, nextVisit, resume, type Visit } from './visit';

/** Beyond this many visits and what the data explains, a failed choice explores one branch only. */
const THOROUGH_VISITS = 20_000;
/** Repeated visits are looked for only in a call that has made this many. */
const VISITS_BEFORE_TRACKING = 100;
/** The item that comes nearest to what an array lacks is looked for among this many. */
const MOST_ITEMS_TRIED = 20;

/** The pass over invalid data. It asks the sites of a route for their faults, and goes on into the parts that fail. */
export class ErrorPass {
  /** A loop of references that was met. The verdict did not get that far, so it spoils only the step that leads there. */
  loop: SchemaError | undefined = undefined;
  private readonly agenda = new Agenda();
  private visits = 0;
  private visitsPaid = 0;
  private budget: Budget | undefined = undefined;

  constructor(
    private readonly program: Program,
    private readonly data: unknown,
  ) {}

  /** An optional visit is dropped when the budget is spent. */
  explore(visit: Visit, list: FaultList, isOptional = false): void {
    if (this.agenda.tryToEnter()) {
      this.check(visit, list, isOptional);
      this.agenda.leave();
    } else {
      this.agenda.run(this.check.bind(this, visit, list, isOptional));
    }
  }

  /** Ranks the branches of a choice that a value fails, for those who need no errors. */
  rankBranches(step: PlannedChoice, value: unknown, depth: number, valueFor?: (index: number) => unknown): Ranking {
    const route = new Routes(step.plan).root;
    const visit = firstVisit(route, value, this.program.run, depth);
    const attempts = attemptsAt(this.program, visit, new Site(route, step), valueFor).filter((one) => !isRuledOut(one));
    if (attempts.length < 2) return { outcomes: [], leading: [], likeliest: attempts[0], isTied: false };
    this.makeAttempts(attempts);
    return rank(attempts);
  }

  private check(visit: Visit, list: FaultList, isOptional: boolean): void {
    if (list.isFull || (isOptional && this.isOutOfTime())) return;
    const { sites, ofParts, hasJunction } = visit.route.checklistFor(visit.type);
    if (++this.visits > VISITS_BEFORE_TRACKING && hasJunction && isRepeat(visit, list)) return;
    resume(visit, this.program.run);
    if (list.focus !== undefined && list.focus.depth === visit.depth) {
      this.checkFocus(visit, sites, list, list.focus);
      return;
    }
    const failing = ofParts && this.failingParts(visit, ofParts, list);
    let last = visit.route;
    for (let index = 0; index < sites.length; index++) {
      const at = sites[index] as Site;
      // Even when the list is full, the schema of the last fault runs to its end: its next fault may replace that one.
      if (!list.isFull) last = at.route;
      else if (!last.isWithin(at.route)) continue;
      if (failing && at.isByKey) {
        for (const part of failing.parts) this.explorePart(visit, at, part, list);
      } else if (!(at.isPlainRequired && failing?.hasRequiredMembers)) {
        try {
          if (at.applicator === undefined) at.findFaults(visit, list);
          else if (at.kind === 'any' || at.kind === 'one') this.explainChoice(visit, at, list);
          else if (at.isByKey) this.exploreApplied(visit, at, list);
          else this.checkOtherApplicator(visit, at, list);
        } catch (thrown) {
          this.loop = asLoop(thrown);
        }
      }
    }
  }

  /** Undefined where each site has to go through the parts by itself. */
  private failingParts(visit: Visit, rule: ObjectRule | ArrayRule, { limit }: FaultList): FailingParts | undefined {
    const { run } = this.program;
    const { value, type, depth } = visit;
    const isInstance = run.inheritedValue && type === OBJECT && Object.getPrototypeOf(value) !== Object.prototype;
    if (isInstance || run.startPlaces) return undefined;
    const most = mostFailingParts(type, limit);
    try {
      return type === OBJECT
        ? failingMembers(rule as ObjectRule, value as JsonObject, depth + 1, most, run)
        : failingItems(rule as ArrayRule, value as unknown[], depth + 1, most, run);
    } catch (thrown) {
      asLoop(thrown);
      return undefined;
    }
  }

  private explorePart(container: Visit, at: Site, { key, value }: Part, list: FaultList): void {
    const route = list.isFull ? undefined : at.routeForKey(key);
    if (route !== undefined) this.explore(nextVisit(container, route, value, key), list);
  }

  /** Follows the sites into all that could speak of one member. */
  private checkFocus(visit: Visit, sites: readonly Site[], list: FaultList, focus: Focus): void {
    for (const at of sites) {
      if (at.isByKey) this.explorePart(visit, at, focus, list);
      else if (!list.isFull && at.applicator && describesValue(at.step))
        forEachApplied(at.step, visit.value, visit.depth, (plan) =>
          this.explore(nextVisit(visit, at.routeTo(plan), visit.value), list),
        );
    }
  }

  private isOutOfTime(): boolean {
    this.budget ??= new Budget(this.program, this.data, THOROUGH_VISITS);
    const spent = this.visits - this.visitsPaid;
    this.visitsPaid = this.visits;
    return !this.budget.trySpend(spent);
  }

  private checkOtherApplicator(visit: Visit, at: Site, list: FaultList): void {
    const { kind, applicator } = at;
    if (applicator?.target === 'value' && at.isConjunction) {
      for (const plan of applicator.inForce(at.step, visit.value as never, visit.depth))
        if (!this.surelyPasses(plan, visit.value, visit.depth))
          this.explore(nextVisit(visit, at.routeTo(plan), visit.value), list);
      return;
    }
    const before = list.faults.length;
    at.findFaults(visit, list);
    if (kind === 'contains') this.addNearestItem(visit, at, list.faults[before]);
    else if (at.isConjunction) this.exploreApplied(visit, at, list);
  }

  private exploreApplied(visit: Visit, at: Site, list: FaultList): void {
    const { program } = this;
    const { step } = at;
    const { value, depth } = visit;
    const apply: Apply = (plan, part, key) => {
      enterPart(program.run, value, key, depth);
      if (list.isFull || (key !== undefined && this.surelyPasses(plan, part, depth + 1))) return;
      const next = nextVisit(visit, at.routeTo(plan), part, key);
      if (step.kind === 'memberNames') this.explainName(visit, at, next, list);
      else this.explore(next, list);
    };
    if (step.kind !== 'unevaluated') forEachApplied(step, value, depth, apply);
    else
      for (const key of unknownKeys(step, value as object, depth)) apply(step.schema, (value as JsonObject)[key], key);
  }

  private surelyPasses(plan: Plan, value: unknown, depth: number): boolean {
    try {
      return planPasses(plan, value, depth);
    } catch (thrown) {
      this.loop = asLoop(thrown);
      return false;
    }
  }

  private explainName(object: Visit, at: Site, name: Visit, list: FaultList): void {
    const reasons = faultList(list.limit);
    this.explore(name, reasons);
    this.agenda.run(() => {
      const fault = addFault(list, faultAt(at, object, new Template('invalid-name'), name.value));
      fault.instanceLocation = name.instanceLocation;
      fault.causes = reasons.faults;
    });
  }

  private explainChoice(visit: Visit, at: Site, list: FaultList): void {
    const step = at.step as PlannedChoice;
    const matches = matchingBranches(step, visit.value, visit.depth, step.kind === 'one' ? 2 : 1).length;
    if (matches > 1) at.findFaults(visit, list);
    if (matches > 0) return;
    const attempts = attemptsAt(this.program, visit, at);
    this.makeAttempts(attempts);
    this.agenda.run(() => {
      for (const fault of faultsOfChoice(visit, at, rank(attempts))) addFault(list, fault);
    });
  }

  private makeAttempts(attempts: readonly Attempt[]): void {
    for (const attempt of attempts) this.explore(attempt.visit, attempt.list, attempt !== attempts[0]);
  }

  /** Gives the fault of an array that lacks a matching item the faults of the item that comes nearest, as its causes. */
  private addNearestItem(visit: Visit, at: Site, fault: Fault | undefined): void {
    if (fault?.code !== 'too-few-matches') return;
    const { schema } = at.step as StepOf<'contains'>;
    const { rule } = refTo(schema);
    const tried = Array.from((visit.value as unknown[]).slice(0, MOST_ITEMS_TRIED), (item, index) => {
      const attempt = { visit: nextVisit(visit, at.routeTo(schema), item, index), list: faultList(MOST_CAUSES) };
      this.explore(attempt.visit, attempt.list, true);
      return attempt;
    });
    this.agenda.run(() => {
      let top = -Infinity;
      for (const { visit: item, list } of tried) {
        const faults = deduplicate(list.faults);
        const score = scoreOf(rule, item, faults) - (rule.types & item.type ? 0 : 100);
        if (faults.length > 0 && score > top) [top, fault.causes] = [score, faults];
      }
    });
  }
}

/** Throws again whatever is not about a loop of references. */
function asLoop(thrown: unknown): SchemaError {
  if (thrown instanceof SchemaError && thrown.code === 'reference-loop') return thrown;
  throw thrown;
}

function isRepeat({ route, instanceLocation }: Visit, list: FaultList): boolean {
  if (route.via?.kind === 'decode') return false;
  list.seen ??= new Set();
  return list.seen.size === list.seen.add(`${route.plan.id}${instanceLocation}`).size;
}
