import { isUnconditional } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import { subschemasOf } from '../../kernel/plan/planned-steps';
import { refTo } from '../../kernel/rules/lowering';
import type { ArrayRule, ObjectRule } from '../../kernel/rules/rule';
import { CONTAINER, OBJECT, type TypeMask } from '../../kernel/values/json';
import type { Route } from './route';
import { Site } from './site';

/** What a route asks of the values of one type. */
export interface Checklist {
  /** Its sites, with those of all that it applies unconditionally in their places, each once. */
  readonly sites: readonly Site[];
  /** The rule for the parts of a container, unless that is not merged and so does not speak for all the sites. */
  readonly ofParts: ObjectRule | ArrayRule | undefined;
  /** Whether one of the sites belongs to a junction. */
  readonly hasJunction: boolean;
}

export function checklistOf(route: Route, type: TypeMask): Checklist {
  const sites: Site[] = [];
  const seen = new Set<Plan>();
  const pending: (Route | Site)[] = [route];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next instanceof Site) {
      const at = next;
      if (!isUnconditional(at.step)) sites.push(at);
      else for (const plan of [...subschemasOf(at.step)].reverse()) pending.push(at.routeTo(plan));
    } else if (seen.size < seen.add(next.plan).size) {
      for (const at of [...next.sites].reverse()) if (at.step.on & type && !at.isSilent) pending.push(at);
    }
  }
  route.routes.size += sites.length;
  return { sites, ofParts: partsRuleOf(route.plan, type), hasJunction: [...seen].some(isJunction) };
}

function partsRuleOf(plan: Plan, type: TypeMask): Checklist['ofParts'] {
  const rule = type & CONTAINER ? refTo(plan).rule : undefined;
  return rule?.isMerged ? (type === OBJECT ? rule.object : rule.array) : undefined;
}

export function isJunction(plan: Plan): boolean {
  return plan.isJunction || plan.plain.isJunction;
}
