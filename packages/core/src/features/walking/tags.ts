import type { Plan } from '../../kernel/plan/plan';
import type { PlannedChoice } from '../../kernel/plan/planned-steps';
import { isObject } from '../../kernel/values/json';
import { valueAt } from '../../kernel/values/pointer';

/** What a plan refers to, or else the plan itself. */
export function referencedBy(plan: Plan): Plan {
  for (const step of plan.steps) if (step.kind === 'reference') return step.schema;
  return plan;
}

/** The positions of the branches that a discriminator beside a choice names for a value. */
export function discriminatedBranches({ plan, schemas }: PlannedChoice, value: unknown): number[] {
  for (const hint of isObject(value) ? plan.steps : []) {
    const tag = hint.kind === 'discriminator' ? valueAt(value, [hint.member]) : undefined;
    if (hint.kind !== 'discriminator' || typeof tag !== 'string') continue;
    const named = schemas.flatMap((schema, index) => (hint.selects(tag, referencedBy(schema).location) ? index : []));
    if (named.length > 0) return named;
  }
  return [];
}
