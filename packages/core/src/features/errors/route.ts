import type { Plan } from '../../kernel/plan/plan';
import { type StepOf, subschemasOf } from '../../kernel/plan/planned-steps';
import { type TypeMask, typeIndex } from '../../kernel/values/json';
import { applicatorOf } from '../walking/applicators';
import { pointerThrough, relativePointerOf } from '../walking/locations';
import { type Checklist, checklistOf } from './checklist';
import { Site } from './site';

/** The routes of one validator are dropped when they have this many sites, since recursive schemas have no end of them. */
const MOST_KEPT_SITES = 50_000;

/** A subschema, and the way to it from the root. It is the same for all data, so its locations are worked out once. */
export class Route {
  readonly keywordLocation: string;
  /** The nearest site on the way that applies its subschema only on a condition of the user's. */
  readonly condition: Site | undefined;
  /** The remarks of its schema, and of those that apply it to the same value. */
  readonly remarks: readonly StepOf<'remark'>[];
  /** Whether its schema, or one on the way to it, brings messages of its own. */
  readonly hasMessages: boolean;
  /** Whether it adds nothing to the messages of its sites. */
  readonly isPlain: boolean;
  private knownSites: readonly Site[] | undefined = undefined;
  private readonly checklists: (Checklist | undefined)[] = Array.from({ length: 8 });

  constructor(
    readonly routes: Routes,
    readonly plan: Plan,
    /** The site that applies it. */
    readonly via: Site | undefined,
    /** What `instanceLocation` gains, if it is for the member of one name. */
    readonly instanceStep: string | undefined,
  ) {
    this.keywordLocation = via ? via.route.keywordLocation + pointerThrough(via.step, plan) : '';
    const isConditional = (via?.kind === 'conditional' || via?.kind === 'dependent') && relativePointerOf(plan) !== '';
    this.condition = isConditional ? via : via?.route.condition;
    const outer = via && applicatorOf(via.step)?.target === 'value' ? via.route.remarks : [];
    this.hasMessages = via?.route.hasMessages === true || plan.steps.some(({ kind }) => kind === 'message');
    this.remarks = [...plan.steps.filter((step) => step.kind === 'remark'), ...outer];
    this.isPlain = !this.condition && !this.hasMessages && this.remarks.length === 0;
  }

  get sites(): readonly Site[] {
    this.knownSites ??= this.plan.steps.map((step) => new Site(this, step));
    return this.knownSites;
  }

  checklistFor(type: TypeMask): Checklist {
    const index = typeIndex(type);
    this.checklists[index] ??= checklistOf(this, type);
    return this.checklists[index];
  }

  isWithin(outer: Route): boolean {
    let route: Route | undefined = this;
    while (route && route !== outer) route = route.via?.route;
    return route !== undefined;
  }
}

/** The routes of one validator. */
export class Routes {
  size = 0;
  private known: Route | undefined = undefined;

  constructor(private readonly plan: Plan) {}

  get root(): Route {
    if (this.known === undefined || this.size > MOST_KEPT_SITES) {
      this.size = 0;
      this.known = this.create(this.plan);
    }
    return this.known;
  }

  create(plan: Plan, via?: Site, instanceStep?: string): Route {
    return new Route(this, plan, via, instanceStep);
  }

  /** The site that a `keywordLocation` names, or that applies the schema `false` which it names. */
  siteAt(keywordLocation: string): Site | undefined {
    const leadsThere = (route: Route) => `${keywordLocation}/`.startsWith(`${route.keywordLocation}/`);
    const routes = [this.root];
    for (const { sites } of routes) {
      for (const at of sites) {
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
}
