// The error pass for schemas that are a tree of assertions, parts and choices, as forms are. It gives the faults of
// `errors/pass.ts` in a third of its size, since its templates are written in and nothing needs a guard.

import type { Program } from '../../../kernel/engine/program';
import type { PlannedChoice } from '../../../kernel/plan/planned-steps';
import type { Key } from '../../../kernel/schema/steps';
import { CONTAINER, type JsonObject } from '../../../kernel/values/json';
import { entryOf } from '../../../kernel/values/maps';
import { memberNames } from '../../../kernel/values/members';
import { faultsOfChoice } from '../../errors/failed-choice';
import { mostFailingParts } from '../../errors/failing-parts';
import { addFault, type FaultList, type Focus, faultAt } from '../../errors/fault';
import { attemptsAt, rank } from '../../errors/meant-branch';
import type { Route } from '../../errors/route';
import type { Site } from '../../errors/site';
import type { Template } from '../../errors/template';
import { nextVisit, type Visit } from '../../errors/visit';
import type { CarriedPlan, CarriedStep } from './plan';

/** A step that has a `code` makes one demand, and is its own template. Without `passes`, every value that it is `on` fails. */
export type CompactStep = CarriedStep &
  Partial<Pick<Template, 'code' | 'expected' | 'details' | 'candidates'>> & {
    /** What `keywordLocation` gains, where that is not its keyword. */
    readonly pointer?: string;
    /** The subschemas that it applies to the value itself, whatever that is. */
    readonly applies?: readonly CarriedPlan[];
    /** The subschema that it applies to a member or an item. */
    planFor?(key: Key): CarriedPlan | undefined;
    measure?(value: unknown, visit: Visit): unknown;
  };

export type CompactRoute = Route & { readonly location: string; allSites?: CompactSite[] };

export type CompactSite = Site & { readonly step: CompactStep; readonly route: CompactRoute; readonly pointer: string };

function siteOf(step: CompactStep, route: CompactRoute): CompactSite {
  const { kind, keyword, pointer = `/${keyword}` } = step;
  const routes = new Map<CarriedPlan, object>();
  const routeTo = (plan: CarriedPlan) =>
    entryOf(routes, plan, () => ({
      __proto__: null,
      plan,
      via: at,
      keywordLocation: route.keywordLocation + (kind === 'reference' ? pointer : plan.pointer),
      location: plan.location ?? route.location + plan.pointer,
    }));
  const at = { step, route, kind, keyword, pointer, routeTo } as unknown as CompactSite;
  return at;
}

export function ownSitesOf(route: CompactRoute): CompactSite[] {
  return route.plan.steps.map((step) => siteOf(step as CompactStep, route));
}

/** Those of a route, and in their places those of all that it applies unconditionally. */
function allSitesOf(route: CompactRoute, seen = new Set()): CompactSite[] {
  if (seen.size === seen.add(route.plan).size) return [];
  return ownSitesOf(route).flatMap(
    (at) => at.step.applies?.flatMap((plan) => allSitesOf(at.routeTo(plan) as CompactRoute, seen)) ?? at,
  );
}

function isOutside(route: Route | undefined, outer: Route): boolean {
  return route !== outer && (route === undefined || isOutside(route.via?.route, outer));
}

export function checkCompactly(visit: Visit, list: FaultList, program: Program): void {
  if (list.isFull) return;
  const { value, type, depth } = visit;
  const route = visit.route as CompactRoute;
  route.allSites ??= allSitesOf(route);
  const sites = route.allSites;
  const focus = list.focus?.depth === depth ? list.focus : undefined;
  const keys = focus ? [focus.key] : type & CONTAINER ? failingKeys(sites, visit, list) : [];
  let last = route;
  for (const at of sites) {
    const { step } = at;
    // Even when the list is full, the schema of the last fault runs to its end: its next fault may replace that one.
    if (!list.isFull) last = at.route;
    else if (isOutside(last, at.route) || step.code === 'missing-property') continue;
    if (step.code) {
      if (!focus && step.on & type && !step.passes?.(value, depth))
        addFault(list, faultAt(at, visit, step as never, step.measure ? step.measure(value, visit) : value));
    } else if (step.planFor) {
      for (const key of keys) {
        const plan = step.planFor(key);
        if (plan) checkCompactly(nextVisit(visit, at.routeTo(plan), (value as JsonObject)[key], key), list, program);
      }
    } else {
      explainCompactChoice(visit, at, list, program, focus);
    }
  }
}

function failingKeys(sites: readonly CompactSite[], { value, type, depth }: Visit, { limit }: FaultList): Key[] {
  const parts = value as JsonObject;
  const keys: Key[] = Array.isArray(parts) ? [...parts.keys()] : memberNames(parts);
  return keys
    .filter((key) => sites.some(({ step }) => step.planFor?.(key)?.passes(parts[key], depth + 1) === false))
    .slice(0, mostFailingParts(type, limit));
}

/** Where several branches of a choice can pass, a step before it has that error. */
function explainCompactChoice(
  visit: Visit,
  at: Site,
  list: FaultList,
  program: Program,
  focus: Focus | undefined,
): void {
  const branches = (at.step as PlannedChoice).schemas as CarriedPlan[];
  if (focus) {
    for (const plan of branches) checkCompactly(nextVisit(visit, at.routeTo(plan), visit.value), list, program);
  } else if (!branches.some((plan) => plan.passes(visit.value, visit.depth))) {
    const attempts = attemptsAt(program, visit, at);
    for (const attempt of attempts) checkCompactly(attempt.visit, attempt.list, program);
    for (const fault of faultsOfChoice(visit, at, rank(attempts))) addFault(list, fault);
  }
}
