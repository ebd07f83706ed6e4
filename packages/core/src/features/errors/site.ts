import { planForKey } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedStep } from '../../kernel/plan/planned-steps';
import type { Key } from '../../kernel/schema/steps';
import { isObject, type JsonObject } from '../../kernel/values/json';
import { pointerStep } from '../../kernel/values/pointer';
import { encodeFragment } from '../../kernel/values/uri';
import { type Applicator, applicatorOf, BY_KEY } from '../walking/applicators';
import { pointerToKeyword } from '../walking/locations';
import { isConjunction } from '../walking/possible';
import type { FaultList } from './fault';
import { type Finder, finderOf, hasOwnFaults } from './finders';
import type { Route } from './route';
import type { Visit } from './visit';

/** A step on a route. All that its errors hold apart from the data is known here. */
export class Site {
  /** The step's own, since steps have too many shapes for V8 to read them quickly. */
  readonly kind: PlannedStep['kind'];
  /** Whether the key alone decides which of its subschemas a part gets. */
  readonly isByKey: boolean;
  /** Whether it requires members whatever else the object has. */
  readonly isPlainRequired: boolean;
  /** Undefined if it applies no subschema. */
  readonly applicator: Applicator | undefined;
  /** Whether the faults of its subschemas are its own. */
  readonly isConjunction: boolean;
  /** Whether it neither has faults of its own nor applies a subschema. */
  readonly isSilent: boolean;
  /** For the schema `false`, the keyword that applies it. */
  readonly keyword: string;
  readonly keywordLocation: string;
  readonly absoluteKeywordLocation: string;
  private finder: Finder | undefined = undefined;
  private routes: Map<Plan | Key, Route> | undefined = undefined;

  constructor(
    readonly route: Route,
    readonly step: PlannedStep,
  ) {
    const pointer = pointerToKeyword(step);
    this.kind = step.kind;
    this.applicator = applicatorOf(step);
    this.isByKey = this.applicator === BY_KEY;
    this.isPlainRequired = step.kind === 'required' && step.when === undefined;
    this.isConjunction = isConjunction(step);
    this.isSilent = !this.applicator && !hasOwnFaults(step);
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

  /** Adds what the step itself finds wrong with a value of a type that it is `on`. */
  findFaults(visit: Visit, list: FaultList): void {
    this.finder ??= finderOf(this);
    this.finder(visit, list);
  }

  routeTo(plan: Plan): Route {
    return this.routes?.get(plan) ?? this.addRoute(plan, plan, undefined);
  }

  /** The route of the subschema for a member or an item, where the key alone decides that. */
  routeForKey(key: Key): Route | undefined {
    const isNamed = this.kind === 'namedMembers';
    const known = isNamed ? this.routes?.get(key) : undefined;
    if (known !== undefined) return known;
    const plan = planForKey(this.step, key);
    return plan && (isNamed ? this.addRoute(key, plan, pointerStep(key)) : this.routeTo(plan));
  }

  private addRoute(key: Plan | Key, plan: Plan, instanceStep: string | undefined): Route {
    const route = this.route.routes.create(plan, this, instanceStep);
    this.routes ??= new Map();
    this.routes.set(key, route);
    return route;
  }
}
