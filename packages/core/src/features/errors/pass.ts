import type { Program } from '../../kernel/engine/program';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedChoice, StepOf } from '../../kernel/plan/planned-steps';
import { refTo } from '../../kernel/rules/lowering';
import type { Key } from '../../kernel/schema/steps';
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
import { Fault, FaultList } from './fault';
import { type Attempt, attemptsAt, isRuledOut, MOST_CAUSES, type Ranking, rank, scoreOf } from './meant-branch';
import type { FailingParts } from './parts-walk';
import { type Checklist, Routes } from './route';
import { Site } from './site';
import { Template } from './template';
import { Visit } from './visit';

/** Beyond this many visits and what the data explains, a failed choice explores one branch only. */
const THOROUGH_VISITS = 20_000;
/** Repeated visits are looked for only in a call that has made this many. */
const VISITS_BEFORE_TRACKING = 100;
/** Where one error is wanted, it comes from the first few members or items that fail. */
const LEAST_MEMBERS_ASKED = 2;
const LEAST_ITEMS_ASKED = 100;
/** The item that comes nearest to what an array lacks is looked for among this many. */
const MOST_ITEMS_TRIED = 20;

/** The visits to the parts of a container that fail, in the order of the data. */
class PartVisits implements FailingParts {
  first: Visit | undefined = undefined;
  hasRequiredMembers = false;
  private last: Visit | undefined = undefined;

  constructor(
    private readonly container: Visit,
    private readonly sites: readonly Site[],
    private wanted: number,
  ) {}

  add(key: Key, value: unknown): boolean {
    const { sites } = this;
    for (let index = 0; index < sites.length; index++) {
      const route = (sites[index] as Site).routeForKey(key);
      if (route === undefined) continue;
      const visit = this.container.next(route, value, key);
      if (this.last === undefined) this.first = visit;
      else this.last.following = visit;
      this.last = visit;
    }
    return --this.wanted === 0;
  }
}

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
    const visit = Visit.root(route, value, this.program.run, depth);
    const attempts = attemptsAt(this.program, visit, new Site(route, step), valueFor).filter((one) => !isRuledOut(one));
    if (attempts.length < 2) return { outcomes: [], leading: [], likeliest: attempts[0], isTied: false };
    this.makeAttempts(attempts);
    return rank(attempts);
  }

  private check(visit: Visit, list: FaultList, isOptional: boolean): void {
    if (list.isFull || (isOptional && !this.hasTime())) return;
    const checklist = visit.route.checklistFor(visit.type);
    if (++this.visits > VISITS_BEFORE_TRACKING && checklist.hasJunction && isRepeat(visit, list)) return;
    visit.resume(this.program.run);
    const isFocused = list.focus !== undefined && list.focus.depth === visit.depth;
    const parts = isFocused || checklist.walk ? this.failingParts(visit, checklist, list) : undefined;
    const { sites } = checklist;
    let last = visit.route;
    for (let index = 0; index < sites.length; index++) {
      const at = sites[index] as Site;
      // Even when the list is full, the schema of the last fault runs to its end: its next fault may replace that one.
      if (!list.isFull) last = at.route;
      else if (!last.isWithin(at.route)) continue;
      if (parts !== undefined && at.isByKey) {
        for (let part = parts.first; part !== undefined; part = part.following)
          if (part.route.via === at) this.explore(part, list);
      } else if (isFocused) {
        this.exploreInPlace(visit, at, list);
      } else if (!(at.isPlainRequired && parts?.hasRequiredMembers)) {
        try {
          this.checkSite(visit, at, list);
        } catch (thrown) {
          this.loop = asLoop(thrown);
        }
      }
    }
  }

  /** Undefined where each site has to go through the parts by itself. */
  private failingParts(visit: Visit, { byKey, walk }: Checklist, { limit, focus }: FaultList): PartVisits | undefined {
    const { run } = this.program;
    const { value, type, depth } = visit;
    const parts = new PartVisits(
      visit,
      byKey,
      Math.max(limit, type === OBJECT ? LEAST_MEMBERS_ASKED : LEAST_ITEMS_ASKED),
    );
    if (focus !== undefined && focus.depth === depth) {
      parts.add(focus.key, focus.value);
      return parts;
    }
    const isInstance = run.inheritedValue && type === OBJECT && Object.getPrototypeOf(value) !== Object.prototype;
    if (!walk || isInstance || run.startPlaces) return undefined;
    try {
      parts.hasRequiredMembers = walk.run(value as object, depth + 1, parts, run);
      return parts;
    } catch (thrown) {
      asLoop(thrown);
      return undefined;
    }
  }

  private hasTime(): boolean {
    this.budget ??= new Budget(this.program, this.data, THOROUGH_VISITS);
    const spent = this.visits - this.visitsPaid;
    this.visitsPaid = this.visits;
    return this.budget.trySpend(spent);
  }

  private checkSite(visit: Visit, at: Site, list: FaultList): void {
    const { kind } = at;
    if (kind === 'any' || kind === 'one') {
      this.explainChoice(visit, at, list);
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
  private exploreInPlace(visit: Visit, at: Site, list: FaultList): void {
    if (!describesValue(at.step)) return;
    forEachApplied(at.step, visit.value, visit.depth, (plan, value) =>
      this.explore(visit.next(at.routeTo(plan), value), list),
    );
  }

  private explainName(object: Visit, at: Site, name: Visit, list: FaultList): void {
    const reasons = new FaultList(list.limit);
    this.explore(name, reasons);
    this.agenda.run(() => {
      const fault = list.add(new Fault(at, object, new Template('invalid-name'), name.value));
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
      for (const fault of faultsOfChoice(visit, at, rank(attempts))) list.add(fault);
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
    const tried = (visit.value as unknown[]).slice(0, MOST_ITEMS_TRIED).map((item, index) => {
      const attempt = { visit: visit.next(at.routeTo(schema), item, index), list: new FaultList(MOST_CAUSES) };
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
