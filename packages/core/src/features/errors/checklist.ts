import { isUnconditional } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import { subschemasOf } from '../../kernel/plan/planned-steps';
import { refTo } from '../../kernel/rules/lowering';
import { CONTAINER, type TypeMask } from '../../kernel/values/json';
import { type Finder, finderOf } from './finders';
import { NO_SLOT, type Part, type PartsWalk, partsWalkOf } from './parts-walk';
import type { Route } from './route';
import { Site } from './site';

/** A site in a checklist. */
export interface Check {
  readonly at: Site;
  readonly findFaults: Finder | undefined;
  /** If the key alone decides which subschema a part gets: its route by the slot of the part, or null for none. */
  readonly routes: (Route | null | undefined)[] | undefined;
}

/** What a route asks of the values of one type. */
export interface Checklist {
  /** Its sites, with those of all that it applies unconditionally in their places, each once. */
  readonly checks: readonly Check[];
  /** For a container, unless its rule is not merged and so does not speak for all the sites. */
  readonly walk: PartsWalk | undefined;
  /** Whether one of the sites belongs to a junction. */
  readonly hasJunction: boolean;
}

export function checklistOf(route: Route, type: TypeMask): Checklist {
  const walk = type & CONTAINER ? partsWalkOf(refTo(route.plan).rule, type) : undefined;
  const checks: Check[] = [];
  const seen = new Set<Plan>();
  const pending: (Route | Site)[] = [route];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next instanceof Site) {
      const at = next;
      if (!isUnconditional(at.step))
        checks.push({ at, findFaults: finderOf(at, walk), routes: at.isByKey ? [] : undefined });
      else for (const plan of [...subschemasOf(at.step)].reverse()) pending.push(at.routeTo(plan));
    } else if (seen.size < seen.add(next.plan).size) {
      for (const at of [...next.sites].reverse()) if (at.step.on & type && !at.isSilent) pending.push(at);
    }
  }
  route.routes.size += checks.length;
  return { checks, walk, hasJunction: [...seen].some((plan) => plan.isJunction || plan.plain.isJunction) };
}

export function routeFor({ at, routes = [] }: Check, { key, slot }: Part): Route | null {
  if (slot === NO_SLOT) return at.routeForKey(key);
  // A polluted prototype must not fill the gaps.
  while (routes.length <= slot) routes.push(undefined);
  if (routes[slot] === undefined) routes[slot] = at.routeForKey(key);
  return routes[slot];
}
