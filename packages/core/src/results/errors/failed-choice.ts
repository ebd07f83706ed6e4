import type { TypeName } from '../../base/json';
import { parsePointer, valueAt } from '../../base/pointer';
import type { RouteStep } from '../route';
import type { Visit } from '../visit';
import { isAboutKind, isSameDemand } from './duplicates';
import { PlacedFault } from './fault';
import { isShallow, MOST_CAUSES, type Ranking } from './meant-branch';

/** The faults to report for a choice that no branch passes. */
export function faultsOfChoice(visit: Visit, at: RouteStep, { outcomes, leading, isTied }: Ranking): PlacedFault[] {
  const [best = []] = leading;
  const [first] = best;
  const alike = first && best.length === 1 && isAboutKind(first) ? aloneAt(first, outcomes).filter(isAboutKind) : [];
  if (alike.some((fault) => !isSameDemand(fault, first as PlacedFault)))
    return [mergeKinds(visit, at, alike, outcomes)];
  if (first && !isTied) {
    if (outcomes.length > 1)
      first.causes = causesAmong([first.causes ?? [], ...outcomes.filter((faults) => faults !== best)]);
    return best;
  }
  const isHere = !first || isShallow(first, visit);
  const fault = noneMatched(visit, at, undefined, isHere ? visit.instanceLocation : first.instanceLocation, outcomes);
  fault.alternatives = isHere ? outcomes : aloneAt(first, outcomes).map((rival) => [rival]);
  return [fault];
}

function causesAmong(outcomes: readonly PlacedFault[][]): PlacedFault[] {
  const causes: PlacedFault[] = [];
  for (const faults of outcomes) for (const fault of faults) if (causes.length < MOST_CAUSES) causes.push(fault);
  return causes;
}

/** The faults of the branches whose only complaint is at the same place. */
function aloneAt({ instanceLocation }: PlacedFault, outcomes: readonly PlacedFault[][]): PlacedFault[] {
  return outcomes.flatMap((faults) =>
    faults.length === 1 && faults[0]?.instanceLocation === instanceLocation ? faults : [],
  );
}

function noneMatched(
  visit: Visit,
  at: RouteStep,
  expected: unknown,
  location: string,
  outcomes: readonly PlacedFault[][],
) {
  const value = valueAt(visit.value, parsePointer(location.slice(visit.instanceLocation.length)));
  const fault = new PlacedFault(at, visit, 'none-matched', expected, value);
  fault.instanceLocation = location;
  fault.showsValue = true;
  fault.causes = causesAmong(outcomes);
  return fault;
}

/** One fault for branches that ask for different types or constants at the same place. */
function mergeKinds(
  visit: Visit,
  at: RouteStep,
  alike: PlacedFault[],
  outcomes: readonly PlacedFault[][],
): PlacedFault {
  const types = new Set<TypeName>();
  const values: unknown[] = [];
  for (const { code, expected } of alike) {
    const demand = (
      code === 'wrong-type' ? { types: [expected].flat() } : code === 'wrong-value' ? { values: expected } : expected
    ) as {
      types?: TypeName[];
      values?: unknown[];
    };
    for (const type of demand.types ?? []) types.add(type);
    for (const value of demand.values ?? []) values.push(value);
  }
  if (types.has('number')) types.delete('integer');
  const expected = { types: [...types], values: values.length > 1 ? [...new Set(values)] : values };
  const fault = noneMatched(visit, at, expected, (alike[0] as PlacedFault).instanceLocation, outcomes);
  fault.candidates = values;
  return fault;
}
