import { isUnconditional, planForKey } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import { type PlannedStep, type StepOf, subschemasOf } from '../../kernel/plan/planned-steps';
import type { Key } from '../../kernel/schema/steps';
import type { ValidationIssue } from '../../kernel/values/issue';
import { isObject, type JsonObject, type TypeMask, typeIndex } from '../../kernel/values/json';
import type { Phrases, Verb } from '../../kernel/values/phrases';
import { pointerStep } from '../../kernel/values/pointer';
import { encodeFragment } from '../../kernel/values/uri';
import { applicatorOf, BY_KEY } from '../walking/applicators';
import { pointerThrough, pointerToKeyword, relativePointerOf } from '../walking/locations';
import { explanationOf } from './step-faults';

/** The routes of one validator are dropped when they have this many steps, since recursive schemas have no end of them. */
const MOST_KEPT_STEPS = 50_000;

/** A subschema, and the way to it from the root. It is the same for all data, so its locations are worked out once. */
export class Route {
  readonly keywordLocation: string;
  /** The nearest step on the way that applies its subschema only on a condition of the user's. */
  readonly condition: RouteStep | undefined;
  /** The remarks of its schema, and of those that apply it to the same value. */
  readonly remarks: readonly StepOf<'remark'>[];
  /** Whether its schema, or one on the way to it, brings messages of its own. */
  readonly hasMessages: boolean;
  /** Whether a junction is among the plans of `mergedSteps`, once those are known. */
  hasJunction = false;
  /** By the index of a type: the error that every value of that type gets here, or null if there is no such one. */
  readonly loneErrors: (ValidationIssue | null | undefined)[] = [];
  private readonly intoPartsByType: (readonly RouteStep[] | undefined)[] = [];
  private knownSteps: readonly RouteStep[] | undefined = undefined;
  private readonly mergedByType: (readonly RouteStep[] | undefined)[] = [];
  private lastKey: Key | undefined = undefined;
  private lastStep = '';
  private lastParentLocation = '';
  private lastLocation = '';

  constructor(
    readonly routes: Routes,
    readonly plan: Plan,
    /** The step that applies it. */
    readonly via: RouteStep | undefined,
  ) {
    this.keywordLocation = via ? via.route.keywordLocation + pointerThrough(via.step, plan) : '';
    const isConditional =
      (via?.step.kind === 'conditional' || via?.step.kind === 'dependent') && relativePointerOf(plan) !== '';
    this.condition = isConditional ? via : via?.route.condition;
    const outer = via && applicatorOf(via.step)?.target === 'value' ? via.route.remarks : [];
    this.hasMessages = via?.route.hasMessages === true || plan.steps.some(({ kind }) => kind === 'message');
    this.remarks = [...plan.steps.filter((step) => step.kind === 'remark'), ...outer];
  }

  get steps(): readonly RouteStep[] {
    this.knownSteps ??= this.plan.steps.map((step) => new RouteStep(this, step));
    return this.knownSteps;
  }

  /** The steps for a value of one type, with those of all that is applied unconditionally in their places, each once. */
  mergedSteps(type: TypeMask): readonly RouteStep[] {
    return this.mergedByType[typeIndex(type)] ?? this.merge(type);
  }

  /** The merged steps that lead to parts by key. There are none if another step may object to a container with its required members. */
  stepsIntoParts(type: TypeMask): readonly RouteStep[] {
    const known = this.intoPartsByType[typeIndex(type)];
    if (known !== undefined) return known;
    const steps = this.mergedSteps(type).filter((at) => !at.isSilent && !at.isPlainRequired);
    this.intoPartsByType[typeIndex(type)] = steps.every((at) => at.leadsToPartsByKey) ? steps : [];
    return this.stepsIntoParts(type);
  }

  isWithin(outer: Route): boolean {
    let route: Route | undefined = this;
    while (route && route !== outer) route = route.via?.route;
    return route !== undefined;
  }

  /** The location of a part that it is applied to. That is nearly always the same as the last time. */
  locationOf(parentLocation: string, key: Key): string {
    if (key !== this.lastKey || parentLocation !== this.lastParentLocation) {
      if (key !== this.lastKey) this.lastStep = pointerStep(key);
      this.lastKey = key;
      this.lastParentLocation = parentLocation;
      this.lastLocation = parentLocation + this.lastStep;
    }
    return this.lastLocation;
  }

  private merge(type: TypeMask): readonly RouteStep[] {
    const merged: RouteStep[] = [];
    const seen = new Set<Plan>();
    const pending: (Route | RouteStep)[] = [this];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (next instanceof RouteStep) {
        const at = next;
        if (!isUnconditional(at.step)) merged.push(at);
        else for (const plan of [...subschemasOf(at.step)].reverse()) pending.push(at.routeTo(plan));
      } else if (seen.size < seen.add(next.plan).size) {
        this.hasJunction ||= next.plan.isJunction || next.plan.plain.isJunction;
        for (const at of [...next.steps].reverse()) if (at.step.on & type) pending.push(at);
      }
    }
    this.routes.size += merged.length;
    this.mergedByType[typeIndex(type)] = merged;
    return merged;
  }
}

/** A step on a route. */
export class RouteStep {
  /** The step's own, since steps have too many shapes for V8 to read them quickly. */
  readonly kind: PlannedStep['kind'];
  readonly explain: ReturnType<typeof explanationOf>;
  readonly leadsToPartsByKey: boolean;
  /** Whether it requires members whatever else the object has. */
  readonly isPlainRequired: boolean;
  /** Whether it neither has faults of its own nor applies a subschema. */
  readonly isSilent: boolean;
  /** For the schema `false`, the keyword that applies it. */
  readonly keyword: string;
  readonly keywordLocation: string;
  readonly absoluteKeywordLocation: string;
  /** English words that depend on nothing but this step and the key. */
  messages: Map<unknown, string> | undefined = undefined;
  /** What the step demands, in the phrases that were last used. */
  demand: { readonly phrases: Phrases; readonly verb: Verb; readonly text: string } | undefined = undefined;
  private routes: Map<Plan, Route> | undefined = undefined;
  private routesByName: Map<Key, Route | null> | undefined = undefined;

  constructor(
    readonly route: Route,
    readonly step: PlannedStep,
  ) {
    const pointer = pointerToKeyword(step);
    this.kind = step.kind;
    this.leadsToPartsByKey = applicatorOf(step) === BY_KEY;
    this.isPlainRequired = step.kind === 'required' && step.when === undefined;
    this.explain = explanationOf(step);
    this.isSilent = !this.explain && !applicatorOf(step);
    this.keyword = step.keyword ?? route.via?.keyword ?? 'false';
    this.keywordLocation = route.keywordLocation + pointer;
    this.absoluteKeywordLocation = route.plan.location + encodeFragment(pointer);
    route.routes.size++;
  }

  /** The schema that holds the keyword. */
  get schema(): JsonObject {
    const { schema } = this.route.plan.origin;
    return isObject(schema) ? schema : (this.route.via?.schema ?? {});
  }

  routeTo(plan: Plan): Route {
    this.routes ??= new Map();
    let route = this.routes.get(plan);
    if (!route) {
      route = new Route(this.route.routes, plan, this);
      this.routes.set(plan, route);
    }
    return route;
  }

  /** The route of the subschema for a member or an item, where the key alone decides that. */
  routeForKey(key: Key): Route | null {
    const known = this.routesByName?.get(key);
    if (known !== undefined) return known;
    const plan = planForKey(this.step, key);
    const route = plan ? this.routeTo(plan) : null;
    if (route && this.kind === 'namedMembers') {
      this.routesByName ??= new Map();
      this.routesByName.set(key, route);
    }
    return route;
  }
}

/** The routes of one validator. */
export class Routes {
  size = 0;
  private known: Route | undefined = undefined;

  constructor(private readonly plan: Plan) {}

  /** The step that a `keywordLocation` names, or that applies the schema `false` which it names. */
  stepAt(keywordLocation: string): RouteStep | undefined {
    const leadsThere = (route: Route) => `${keywordLocation}/`.startsWith(`${route.keywordLocation}/`);
    const routes = [this.root];
    for (const { steps } of routes) {
      for (const at of steps) {
        if (at.keywordLocation === keywordLocation) return at;
        for (const plan of subschemasOf(at.step))
          if (
            keywordLocation.startsWith(at.route.keywordLocation + pointerThrough(at.step, plan)) &&
            leadsThere(at.routeTo(plan))
          )
            routes.push(at.routeTo(plan));
      }
    }
    return undefined;
  }

  get root(): Route {
    if (this.known === undefined || this.size > MOST_KEPT_STEPS) {
      this.size = 0;
      this.known = new Route(this, this.plan, undefined);
    }
    return this.known;
  }
}
