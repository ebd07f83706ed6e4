// A member that is missing or misspelt sends conditions and choices astray. What they then report would vanish with it.

import { mergedSteps } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedChoice } from '../../kernel/plan/planned-steps';
import { remember } from '../../kernel/plan/store';
import { pointerStep } from '../../kernel/values/pointer';
import { possibleSteps } from '../walking/possible';
import { constantsIn } from './duplicates';
import type { Fault } from './fault';
import type { Visit } from './visit';

/** A condition is followed this far into the members of its value. */
const MOST_LEVELS = 3;

export function mayBeConsequence({ at, code, alternatives }: Fault): boolean {
  return at.route.condition !== undefined || alternatives !== undefined || code === 'several-matched';
}

/** Leaves out the faults that only follow from another. */
export function withoutConsequences(faults: Fault[]): Fault[] {
  const causes = new Set<string>();
  for (const fault of faults) {
    const location = locationOfCause(fault);
    if (location !== undefined) causes.add(location);
  }
  if (causes.size === 0) return faults;
  const kept = faults.filter((fault) => !isUnderStrayCondition(fault, causes) && !isStrayChoice(fault, causes));
  return kept.length > 0 ? kept : faults;
}

/** The member that a fault misses, or finds to be none of some constants. */
function locationOfCause(fault: Fault): string | undefined {
  const { code, instanceLocation, expected } = fault;
  if (code === 'missing-property') return instanceLocation + pointerStep(String(expected));
  return constantsIn(fault) ? instanceLocation : undefined;
}

/** The locations of the members that a plan names. */
function locationsReadBy(plan: Plan, base: string, levels = MOST_LEVELS): string[] {
  if (levels === 0) return [];
  return possibleSteps(plan).flatMap((step) => {
    if (step.kind === 'required') return step.names.map((name) => base + pointerStep(name));
    if (step.kind !== 'namedMembers') return [];
    return [...step.schemas].flatMap(([name, inner]) => {
      const location = base + pointerStep(name);
      return [location, ...locationsReadBy(inner, location, levels - 1)];
    });
  });
}

function isUnderStrayCondition(fault: Fault, causes: ReadonlySet<string>): boolean {
  const own = locationOfCause(fault);
  for (let visit: Visit | undefined = fault.visit; visit?.route.condition; visit = visit.parent) {
    const step = visit.route.via?.step;
    if (step?.kind !== 'conditional') continue;
    const { instanceLocation: base } = visit;
    const isRead = (location: string) => location.startsWith(base) && named.has(location.slice(base.length));
    const named = remember('locations read', [step.condition], () => new Set(locationsReadBy(step.condition, '')));
    if (!(own !== undefined && isRead(own)) && [...named].some((below) => causes.has(base + below))) return true;
  }
  return false;
}

function isStrayMatch({ at, actual, instanceLocation }: Fault, causes: ReadonlySet<string>): boolean {
  const matching = (actual as number[]).map((index) => (at.step as PlannedChoice).schemas[index] as Plan);
  return mergedSteps(matching).some(
    (step) =>
      step.kind === 'namedMembers' &&
      [...step.schemas.keys()].some((name) => causes.has(instanceLocation + pointerStep(name))),
  );
}

function isStrayChoice(choice: Fault, causes: ReadonlySet<string>): boolean {
  if (choice.code === 'several-matched' && choice.at.kind === 'one') return isStrayMatch(choice, causes);
  const isReported = (fault: Fault) =>
    fault.code === 'missing-property' && causes.has(locationOfCause(fault) as string);
  return choice.alternatives?.some((faults) => faults.every(isReported)) === true;
}
