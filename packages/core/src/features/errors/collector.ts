import type { Program } from '../../kernel/engine/program';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedChoice, StepOf } from '../../kernel/plan/planned-steps';
import { refTo } from '../../kernel/rules/lowering';
import { SchemaError } from '../../kernel/values/exceptions';
import { CONTAINER, type JsonObject, OBJECT, type TypeMask } from '../../kernel/values/json';
import { Agenda } from '../walking/agenda';
import type { Apply } from '../walking/applicators';
import { Budget } from '../walking/budget';
import { forEachApplied, unknownKeys } from '../walking/in-force';
import { describesValue, isConjunction } from '../walking/possible';
import { enterPart, matchingBranches, planPasses } from '../walking/verdicts';
import { deduplicate } from './duplicates';
import { faultsOfChoice } from './failed-choice';
import { Failure, MOST_FAILING_PARTS } from './failure';
import { FaultList, PlacedFault, Reporter } from './fault';
import { type Attempt, attemptsAt, isRuledOut, MOST_CAUSES, type Ranking, rank, scoreOf } from './meant-branch';
import { type Route, RouteStep, Routes } from './route';
import { findFailures } from './search';
import { Visit } from './visit';

/** Beyond this many visits and what the data explains, a failed choice explores one branch only. */
const THOROUGH_VISITS = 20_000;
/** Repeated visits are looked for only in a call that has made this many. */
const VISITS_BEFORE_TRACKING = 100;
/** Where one error is wanted, it comes from the first few members that fail. */
const LEAST_MEMBERS_ASKED = 2;
/** The item that comes nearest to what an array lacks is looked for among this many. */
const MOST_ITEMS_TRIED = 20;

/** Finds the faults of invalid data. It asks the rules where they lie, and then the steps there what they are. */
export class FaultCollector {
  /** A loop of references that was met. The verdict did not get that far, so it spoils only the step that leads there. */
  loop: SchemaError | undefined = undefined;
  private readonly reporter: Reporter;
  private readonly agenda = new Agenda();
  private visits = 0;
  private visitsPaid = 0;
  private budget: Budget | undefined = undefined;

  constructor(
    private readonly program: Program,
    private readonly data: unknown,
  ) {
    this.reporter = new Reporter(program.run);
  }

  /** `failure` is what a search of the value has found already. An optional visit is dropped when the budget is spent. */
  explore(visit: Visit, list: FaultList, failure?: Failure, isOptional = false): void {
    this.agenda.run(() => this.enter(visit, list, failure, isOptional));
  }

  /** Ranks the branches of a choice that a value fails, for those who need no errors. */
  rankBranches(step: PlannedChoice, value: unknown, depth: number, valueFor?: (index: number) => unknown): Ranking {
    const route = new Routes(step.plan).root;
    const visit = Visit.root(route, value, this.program.run, depth);
    const attempts = attemptsAt(this.program, visit, new RouteStep(route, step), valueFor).filter(
      (one) => !isRuledOut(one),
    );
    if (attempts.length < 2) return { outcomes: [], leading: [], likeliest: attempts[0], isTied: false };
    this.makeAttempts(attempts);
    return rank(attempts);
  }

  private enter(visit: Visit, list: FaultList, known: Failure | undefined, isOptional: boolean): void {
    if (list.isFull || (isOptional && !this.hasTime())) return;
    const steps = visit.route.mergedSteps(visit.type);
    if (++this.visits > VISITS_BEFORE_TRACKING && isRepeat(visit, list)) return;
    visit.resume(this.program.run);
    const focus = list.focus?.depth === visit.depth ? list.focus : undefined;
    const failure = focus
      ? new Failure(true, focus.member, true)
      : known?.isSearched
        ? known
        : searchAt(this.program, visit.route, visit.value, visit.type, visit.depth);
    let last = visit.route;
    for (let index = 0; index < steps.length; index++) {
      const at = steps[index] as RouteStep;
      const { route } = at;
      // Even when the list is full, the schema of the last fault runs to its end: its next fault may replace that one.
      if (!list.isFull) last = route;
      else if (!last.isWithin(route)) continue;
      if (at.isSilent) continue;
      if (failure && at.leadsToPartsByKey) {
        let left = visit.type === OBJECT ? Math.max(list.limit, LEAST_MEMBERS_ASKED) : MOST_FAILING_PARTS;
        for (let part = failure.firstPart; part !== undefined && left-- > 0; part = part.next) {
          const next = at.routeForKey(part.key);
          if (next) this.explore(visit.next(next, part.value, part.key), list, part);
        }
      } else if (focus) {
        this.exploreInPlace(visit, at, list);
      } else if (!(at.isPlainRequired && failure?.hasRequiredMembers)) {
        try {
          this.explainStep(visit, at, list);
        } catch (thrown) {
          this.loop = asLoop(thrown);
        }
      }
    }
  }

  private hasTime(): boolean {
    this.budget ??= new Budget(this.program, this.data, THOROUGH_VISITS);
    const spent = this.visits - this.visitsPaid;
    this.visitsPaid = this.visits;
    return this.budget.trySpend(spent);
  }

  private explainStep(visit: Visit, at: RouteStep, list: FaultList): void {
    const { step, kind } = at;
    if (kind === 'any' || kind === 'one') {
      this.explainChoice(visit, at, list);
      return;
    }
    const before = list.faults.length;
    this.reporter.explain(at, visit, list);
    if (kind === 'contains') this.addNearestItem(visit, at, list.faults[before]);
    else if (isConjunction(step)) this.exploreApplied(visit, at, list);
  }

  private exploreApplied(visit: Visit, at: RouteStep, list: FaultList): void {
    const { program } = this;
    const { step } = at;
    const { value, depth } = visit;
    const apply: Apply = (plan, part, key) => {
      enterPart(program.run, value, key, depth);
      if (list.isFull || (key !== undefined && this.surelyPasses(plan, part, depth + 1))) return;
      const next = visit.next(at.routeTo(plan), part, key);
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

  /** Follows a step into all that could speak of the member in focus. */
  private exploreInPlace(visit: Visit, at: RouteStep, list: FaultList): void {
    if (!describesValue(at.step)) return;
    forEachApplied(at.step, visit.value, visit.depth, (plan, value) =>
      this.explore(visit.next(at.routeTo(plan), value), list),
    );
  }

  private explainName(object: Visit, at: RouteStep, name: Visit, list: FaultList): void {
    const reasons = new FaultList(list.limit);
    this.explore(name, reasons);
    this.agenda.run(() => {
      const fault = new PlacedFault(at, object, 'invalid-name', undefined, name.value);
      fault.instanceLocation = name.instanceLocation;
      fault.causes = reasons.faults;
      list.faults.push(fault);
    });
  }

  private explainChoice(visit: Visit, at: RouteStep, list: FaultList): void {
    const step = at.step as PlannedChoice;
    const matches = matchingBranches(step, visit.value, visit.depth, step.kind === 'one' ? 2 : 1).length;
    if (matches > 1) this.reporter.explain(at, visit, list);
    if (matches > 0) return;
    const attempts = attemptsAt(this.program, visit, at);
    this.makeAttempts(attempts);
    this.agenda.run(() => {
      for (const fault of faultsOfChoice(visit, at, rank(attempts))) list.faults.push(fault);
    });
  }

  private makeAttempts(attempts: readonly Attempt[]): void {
    for (const attempt of attempts) this.explore(attempt.visit, attempt.list, undefined, attempt !== attempts[0]);
  }

  /** Gives the fault of an array that lacks a matching item the faults of the item that comes nearest, as its causes. */
  private addNearestItem(visit: Visit, at: RouteStep, fault: PlacedFault | undefined): void {
    if (fault?.code !== 'too-few-matches') return;
    const { schema } = at.step as StepOf<'contains'>;
    const { rule } = refTo(schema);
    const tried = (visit.value as unknown[]).slice(0, MOST_ITEMS_TRIED).map((item, index) => {
      const attempt = { visit: visit.next(at.routeTo(schema), item, index), list: new FaultList(MOST_CAUSES) };
      this.explore(attempt.visit, attempt.list, undefined, true);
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

/** Searches a container for its failing parts. Undefined where the rule is not merged, and so does not speak for all the steps. */
export function searchAt(
  { run }: Program,
  route: Route,
  value: unknown,
  type: TypeMask,
  depth: number,
): Failure | undefined {
  if ((type & CONTAINER) === 0) return undefined;
  const { rule } = refTo(route.plan);
  if (!rule.isMerged || (type === OBJECT ? rule.object : rule.array) === undefined) return undefined;
  try {
    const failure = findFailures(run, rule, value as object, depth) ?? new Failure(true, undefined, true);
    return failure.isSearched ? failure : undefined;
  } catch (thrown) {
    asLoop(thrown);
    return undefined;
  }
}

/** Throws again whatever is not about a loop of references. */
function asLoop(thrown: unknown): SchemaError {
  if (thrown instanceof SchemaError && thrown.code === 'reference-loop') return thrown;
  throw thrown;
}

function isRepeat({ route, instanceLocation }: Visit, list: FaultList): boolean {
  if (!route.hasJunction || route.via?.kind === 'decode') return false;
  list.seen ??= new Set();
  return list.seen.size === list.seen.add(`${route.plan.id}${instanceLocation}`).size;
}
