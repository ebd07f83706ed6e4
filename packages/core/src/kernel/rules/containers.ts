import { countPositions, plansForKey } from '../plan/closure';
import type { Plan } from '../plan/plan';
import type { PlannedStep } from '../plan/planned-steps';
import { addTo } from '../values/maps';
import { refTo, refToAll } from './lowering';
import type { ArrayRule, NamedMember, ObjectRule, UnnamedMembers } from './rule';

function sizeRange(steps: readonly PlannedStep[]): [min: number, max: number] {
  let min = 0;
  let max = Infinity;
  for (const step of steps) {
    if (step.kind === 'bound' && step.side === 'min') min = Math.max(min, step.limit);
    if (step.kind === 'bound' && step.side === 'max') max = Math.min(max, step.limit);
  }
  return [min, max];
}

/** Merges every walk over an array into one. */
export function arrayRuleOf(steps: readonly PlannedStep[]): ArrayRule {
  const [min, max] = sizeRange(steps);
  const length = countPositions(steps);
  const unique = steps.some(({ kind }) => kind === 'unique');
  const positions = [];
  for (let index = 0; index < length; index++) positions.push(refToAll(plansForKey(steps, index)));
  const rest = plansForKey(steps, length);
  return { min, max, unique, positions, rest: rest.length > 0 ? refToAll(rest) : undefined };
}

/** Merges every walk over an object into one. */
export function objectRuleOf(steps: readonly PlannedStep[]): ObjectRule {
  const [min, max] = sizeRange(steps);
  const named = new Map<string, NamedMember>();
  plansByName(steps).forEach((plans, name) => {
    named.set(name, { schema: refToAll(plans), isRequired: false, ifInherited: undefined });
  });
  const unnamed: UnnamedMembers[] = [];
  const forEveryOther: Plan[] = [];
  const forNames: Plan[] = [];
  let requiredCount = 0;
  for (const step of steps) {
    if (step.kind === 'memberNames') forNames.push(step.schema);
    if (step.kind === 'unnamedMembers' && step.schema.steps.length > 0) {
      const { only, except, schema } = step;
      if (only.length + except.length === 0) forEveryOther.push(schema);
      else unnamed.push({ only, except, schema: refTo(schema) });
    }
    if (step.kind !== 'required') continue;
    for (const name of step.names) {
      const member = named.get(name) as NamedMember;
      if (!member.isRequired) requiredCount++;
      member.isRequired = true;
    }
  }
  if (forEveryOther.length > 0) unnamed.push({ only: [], except: [], schema: refToAll(forEveryOther) });
  const names = forNames.length > 0 ? refToAll(forNames) : undefined;
  const rule = { min, max, named, requiredCount, unnamed, names, countInherited: undefined };
  steps[0]?.plan.store.hooks.finishObjectRule?.(rule as never, steps);
  return rule;
}

/** Every name that some steps mention, with all that they apply to the member of that name. */
export function plansByName(steps: readonly PlannedStep[]): Map<string, Plan[]> {
  const byName = new Map<string, Plan[]>();
  const unnamed: PlannedStep[] = [];
  for (const step of steps) {
    if (step.kind === 'namedMembers') step.schemas.forEach((plan, name) => void addTo(byName, name, plan));
    if (step.kind === 'required' || step.kind === 'unnamedMembers')
      for (const name of step.names) if (!byName.has(name)) byName.set(name, []);
    if (step.kind === 'unnamedMembers') unnamed.push(step);
  }
  if (unnamed.length > 0) byName.forEach((plans, name) => void plans.push(...plansForKey(unnamed, name)));
  return byName;
}
