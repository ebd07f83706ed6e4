import type { Plan, PlannedStep } from './plan';

/** The subschemas that a step applies to the value itself, whatever the value is. */
export function unconditional(step: PlannedStep): readonly Plan[] | undefined {
  return step.kind === 'all' ? step.schemas : step.kind === 'reference' ? [step.schema] : undefined;
}

/** These plans and all that they apply unconditionally, each once. */
export function closureOf(plans: readonly Plan[]): Set<Plan> {
  const closure = new Set(plans);
  for (const plan of closure) {
    for (const step of plan.steps) {
      const applied = unconditional(step);
      if (applied) for (const other of applied) closure.add(other);
    }
  }
  return closure;
}

/** The steps of some plans, and of all that they apply unconditionally. */
export function stepsOf(plans: readonly Plan[]): readonly PlannedStep[] {
  return plans.length === 1 ? (plans[0] as Plan).mergedSteps : [...closureOf(plans)].flatMap((plan) => plan.steps);
}

/** The subschema that a step applies to the member of this name, if any. */
export function planForMember(step: PlannedStep, name: string): Plan | undefined {
  switch (step.kind) {
    case 'namedMembers':
      return step.schemas.get(name);
    case 'matchingMembers':
      return step.pattern.test(name) ? step.schema : undefined;
    case 'otherMembers':
      if (step.names.has(name)) return undefined;
      for (const pattern of step.patterns) if (pattern.test(name)) return undefined;
      return step.schema;
    default:
      return undefined;
  }
}

/** The subschema that a step applies to the item at this index, if any. */
export function planForItem(step: PlannedStep, index: number): Plan | undefined {
  if (step.kind === 'positions') return step.schemas[index];
  return step.kind === 'items' && index >= step.from ? step.schema : undefined;
}

/** All that the steps apply to one member or item. */
export function plansForKey(steps: readonly PlannedStep[], key: string | number): Plan[] {
  const plans: Plan[] = [];
  for (const step of steps) {
    const plan = typeof key === 'string' ? planForMember(step, key) : planForItem(step, key);
    if (plan) plans.push(plan);
  }
  return plans;
}

/** Whether a step applies subschemas that can annotate the data. Names and decoded content have no location in it. */
export function canAnnotate({ kind, isConjunction, isRepeat }: PlannedStep): boolean {
  if (isConjunction) return !isRepeat && kind !== 'memberNames' && kind !== 'decode';
  return kind === 'any' || kind === 'one' || kind === 'probe' || kind === 'contains' || kind === 'call';
}
