import { isUnconditional } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import { type StepOf, subschemasOf } from '../../kernel/plan/planned-steps';
import { refTo } from '../../kernel/rules/lowering';
import { CONTAINER, type TypeMask, typeIndex } from '../../kernel/values/json';
import { applicatorOf } from '../walking/applicators';
import { pointerThrough, relativePointerOf } from '../walking/locations';
import { type PartsWalk, partsWalkOf } from './parts-walk';
import { Site } from './site';

/** The routes of one validator are dropped when they have this many sites, since recursive schemas have no end of them. */
const MOST_KEPT_SITES = 50_000;

/** What a route asks of the values of one type. */
export interface Checklist {
  /** Its sites, with those of all that it applies unconditionally in their places, each once. */
  readonly sites: readonly Site[];
  readonly byKey: readonly Site[];
  /** For a container, unless its rule is not merged and so does not speak for all the sites. */
  readonly walk: PartsWalk | undefined;
  /** Whether one of the sites belongs to a junction. */
  readonly hasJunction: boolean;
}

/** A subschema, and the way to it from the root. It is the same for all data, so its locations are worked out once. */
export class Route {
  readonly keywordLocation: string;
  /** The nearest site on the way that applies its subschema only on a condition of the user's. */
  readonly condition: Site | undefined;
  /** The remarks of its schema, and of those that apply it to the same value. */
  readonly remarks: readonly StepOf<'remark'>[];
  /** Whether its schema, or one on the way to it, brings messages of its own. */
  readonly hasMessages: boolean;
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
  }

  get sites(): readonly Site[] {
    this.knownSites ??= this.plan.steps.map((step) => new Site(this, step));
    return this.knownSites;
  }

  checklistFor(type: TypeMask): Checklist {
    return this.checklists[typeIndex(type)] ?? this.makeChecklist(type);
  }

  isWithin(outer: Route): boolean {
    let route: Route | undefined = this;
    while (route && route !== outer) route = route.via?.route;
    return route !== undefined;
  }

  private makeChecklist(type: TypeMask): Checklist {
    const sites: Site[] = [];
    const seen = new Set<Plan>();
    const pending: (Route | Site)[] = [this];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (next instanceof Site) {
        const at = next;
        if (!isUnconditional(at.step)) sites.push(at);
        else for (const plan of [...subschemasOf(at.step)].reverse()) pending.push(at.routeTo(plan));
      } else if (seen.size < seen.add(next.plan).size) {
        for (const at of [...next.sites].reverse()) if (at.step.on & type && !at.isSilent) pending.push(at);
      }
    }
    this.routes.size += sites.length;
    const checklist = {
      sites,
      byKey: sites.filter(({ isByKey }) => isByKey),
      walk: type & CONTAINER ? partsWalkOf(refTo(this.plan).rule, type) : undefined,
      hasJunction: [...seen].some((plan) => plan.isJunction || plan.plain.isJunction),
    };
    this.checklists[typeIndex(type)] = checklist;
    return checklist;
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
