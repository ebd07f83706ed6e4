import { planForMember, plansForKey } from '../plan/closure';
import type { Plan, PlannedStep } from '../plan/plan';
import { KeyOrder } from './key-order';
import type { Lowering } from './lowering';
import type { ArrayRule, Member, ObjectRule, Unnamed } from './rule';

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
export function arrayRuleOf(steps: readonly PlannedStep[], lowering: Lowering): ArrayRule {
  const [min, max] = sizeRange(steps);
  let length = 0;
  let unique = false;
  for (const step of steps) {
    if (step.kind === 'positions') length = Math.max(length, step.schemas.length);
    if (step.kind === 'items') length = Math.max(length, step.from);
    unique ||= step.kind === 'unique';
  }
  const positions = [];
  for (let index = 0; index < length; index++) positions.push(lowering.edgeToAll(plansForKey(steps, index)));
  const rest = plansForKey(steps, length);
  return { min, max, unique, positions, rest: rest.length > 0 ? lowering.edgeToAll(rest) : undefined };
}

/** Merges every walk over an object into one. */
export function objectRuleOf(steps: readonly PlannedStep[], lowering: Lowering): ObjectRule {
  const [min, max] = sizeRange(steps);
  const named = namedMembersOf(steps, lowering);
  const unnamed: Unnamed[] = [];
  const everyOther: Plan[] = [];
  const names: Plan[] = [];
  let requiredCount = 0;
  for (const step of steps) {
    if (step.kind === 'memberNames') names.push(step.schema);
    if (step.kind === 'matchingMembers')
      unnamed.push({ only: step.pattern, except: [], edge: lowering.edgeTo(step.schema) });
    if (step.kind === 'otherMembers' && step.schema.steps.length > 0) {
      if (step.patterns.length === 0) everyOther.push(step.schema);
      else unnamed.push({ only: undefined, except: step.patterns, edge: lowering.edgeTo(step.schema) });
    }
    if (step.kind !== 'required') continue;
    for (const name of step.names) {
      const member = named.get(name) as Member;
      if (!member.isRequired) requiredCount++;
      member.isRequired = true;
    }
  }
  if (everyOther.length > 0) unnamed.push({ only: undefined, except: [], edge: lowering.edgeToAll(everyOther) });
  const nameEdge = names.length > 0 ? lowering.edgeToAll(names) : undefined;
  return { min, max, named, requiredCount, unnamed, names: nameEdge, keyOrder: new KeyOrder() };
}

function namedMembersOf(steps: readonly PlannedStep[], lowering: Lowering): Map<string, Member> {
  const plansByName = new Map<string, Plan[]>();
  const plansOf = (name: string) => plansByName.get(name) ?? (plansByName.set(name, []).get(name) as Plan[]);
  const byPattern: PlannedStep[] = [];
  for (const step of steps) {
    if (step.kind === 'namedMembers') step.schemas.forEach((plan, name) => void plansOf(name).push(plan));
    if (step.kind === 'required' || step.kind === 'otherMembers') step.names.forEach(plansOf);
    if (step.kind === 'matchingMembers' || step.kind === 'otherMembers') byPattern.push(step);
  }
  const named = new Map<string, Member>();
  plansByName.forEach((plans, name) => {
    for (let index = 0; index < byPattern.length; index++) {
      const plan = planForMember(byPattern[index] as PlannedStep, name);
      if (plan) plans.push(plan);
    }
    named.set(name, { edge: lowering.edgeToAll(plans), isRequired: false });
  });
  return named;
}
