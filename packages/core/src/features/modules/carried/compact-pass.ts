// The error pass for schemas that are a tree of assertions, parts and choices, as forms are. It gives the faults of
// `errors/pass.ts` in a third of its size, since its templates are written in and nothing needs a guard.

import type { Program } from '../../../kernel/engine/program';
import { planForKey } from '../../../kernel/plan/closure';
import { type PlannedChoice, subschemasOf } from '../../../kernel/plan/planned-steps';
import { CONTAINER, type JsonObject } from '../../../kernel/values/json';
import { faultsOfChoice } from '../../errors/failed-choice';
import { mostFailingParts } from '../../errors/failing-parts';
import { addFault, type FaultList, faultAt } from '../../errors/fault';
import { attemptsAt, rank } from '../../errors/meant-branch';
import type { Route } from '../../errors/route';
import type { Site } from '../../errors/site';
import type { Template } from '../../errors/template';
import { nextVisit, type Visit } from '../../errors/visit';
import { type CarriedPlan, type CarriedStep, failingPartsOf } from './plan';

/** A step that has a `code` makes one demand, and is its own template. Without `passes`, every value that it is `on` fails. */
export type CompactStep = CarriedStep &
  Partial<Pick<Template, 'code' | 'expected' | 'details' | 'candidates'>> & {
    /** What `keywordLocation` gains, where that is not its keyword. */
    readonly pointer?: string;
    measure?(value: unknown, visit: Visit): unknown;
  };

export type CompactRoute = Route & { readonly location: string };

export type CompactSite = Site & { readonly step: CompactStep; readonly route: CompactRoute; readonly pointer: string };

/** Those of a route, and in their places those of all that it applies unconditionally. */
function sitesOf(route: CompactRoute, seen = new Set()): CompactSite[] {
  if (seen.size === seen.add(route.plan).size) return [];
  return (route.plan.steps as CompactStep[]).flatMap((step) => {
    const { kind, keyword, pointer = `/${keyword}` } = step;
    const at = {
      step,
      route,
      kind,
      keyword,
      pointer,
      routeTo: (plan: CarriedPlan) => ({
        __proto__: null,
        plan,
        via: at,
        keywordLocation: route.keywordLocation + (kind === 'reference' ? pointer : plan.pointer),
        location: plan.location ?? route.location + plan.pointer,
      }),
    } as unknown as CompactSite;
    if (step.kind !== 'all' && step.kind !== 'reference') return [at];
    return (subschemasOf(step) as CarriedPlan[]).flatMap((plan) => sitesOf(at.routeTo(plan) as CompactRoute, seen));
  });
}

function isWithin(route: Route | undefined, outer: Route): boolean {
  return route === outer || (route !== undefined && isWithin(route.via?.route, outer));
}

export function checkCompactly(visit: Visit, list: FaultList, program: Program): void {
  if (list.isFull) return;
  const { value, type, depth } = visit;
  const sites = sitesOf(visit.route as CompactRoute);
  const focus = list.focus?.depth === depth ? list.focus : undefined;
  const steps = sites.map(({ step }) => step);
  const most = mostFailingParts(type, list.limit);
  const parts = focus ? [focus] : type & CONTAINER ? failingPartsOf(steps, value as JsonObject, depth + 1, most) : [];
  let last = visit.route;
  for (const at of sites) {
    const { step } = at;
    // Even when the list is full, the schema of the last fault runs to its end: its next fault may replace that one.
    if (!list.isFull) last = at.route;
    else if (!isWithin(last, at.route) || step.code === 'missing-property') continue;
    if (step.code) {
      if (!focus && step.on & type && !step.passes?.(value, depth))
        addFault(list, faultAt(at, visit, step as never, step.measure ? step.measure(value, visit) : value));
    } else if (step.kind === 'any' || step.kind === 'one') {
      explainCompactChoice(visit, at, list, program, focus !== undefined);
    } else {
      for (const part of parts) {
        const plan = planForKey(step, part.key);
        if (plan) checkCompactly(nextVisit(visit, at.routeTo(plan), part.value, part.key), list, program);
      }
    }
  }
}

/** Where several branches of a choice can pass, a step before it has that error. */
function explainCompactChoice(visit: Visit, at: Site, list: FaultList, program: Program, isFocused: boolean): void {
  const branches = (at.step as PlannedChoice).schemas as CarriedPlan[];
  if (isFocused) {
    for (const plan of branches) checkCompactly(nextVisit(visit, at.routeTo(plan), visit.value), list, program);
  } else if (!branches.some((plan) => plan.passes(visit.value, visit.depth))) {
    const attempts = attemptsAt(program, visit, at);
    for (const attempt of attempts) checkCompactly(attempt.visit, attempt.list, program);
    for (const fault of faultsOfChoice(visit, at, rank(attempts))) addFault(list, fault);
  }
}
