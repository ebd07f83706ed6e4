import { OBJECT, type TypeName } from '../../kernel/values/json';
import { parsePointer, valueAt } from '../../kernel/values/pointer';
import { constantsIn, isAboutKind, isSameDemand } from './duplicates';
import { type Fault, faultAt } from './fault';
import { isShallow, MOST_CAUSES, type Ranking } from './meant-branch';
import { nearest } from './nearest';
import type { Site } from './site';
import { showing } from './template';
import type { Visit } from './visit';

/** The faults to report for a choice that no branch passes. */
export function faultsOfChoice(visit: Visit, at: Site, { outcomes, leading, isTied }: Ranking): Fault[] {
  const [best = []] = leading;
  const [first] = best;
  const tags = outcomes.length > 1 ? faultsAtUnknownTag(visit, outcomes) : [];
  const isMisspelt = (tag: Fault) =>
    best.includes(tag) && typeof tag.actual === 'string' && nearest(tag.actual, constantsIn(tag) ?? []) !== undefined;
  if (!tags.some(isMisspelt) && tags.some((fault) => !isSameDemand(fault, tags[0] as Fault)))
    return [mergeKinds(visit, at, tags, outcomes)];
  const alike = first && best.length === 1 && canMerge(first) ? aloneAt(first, outcomes).filter(canMerge) : [];
  if (alike.some((fault) => !isSameDemand(fault, first as Fault))) return [mergeKinds(visit, at, alike, outcomes)];
  if (first && !isTied) {
    if (outcomes.length > 1)
      first.causes = causesAmong([first.causes ?? [], ...outcomes.filter((faults) => faults !== best)]);
    for (let index = 0; index < best.length && index < MOST_CAUSES; index++) {
      const fault = best[index] as Fault;
      fault.isOfMeantBranch ||=
        fault.at.kind === 'never' && fault.code === 'unexpected-property' && isShallow(fault, visit);
    }
    return best;
  }
  const isHere = !first || isShallow(first, visit);
  const fault = noneMatched(visit, at, undefined, isHere ? visit.instanceLocation : first.instanceLocation, outcomes);
  fault.alternatives = isHere ? outcomes : aloneAt(first, outcomes).map((rival) => [rival]);
  return [fault];
}

/** Where every branch for objects wants another constant as one member, those faults. All else follows from them. */
function faultsAtUnknownTag(visit: Visit, outcomes: readonly Fault[][]): Fault[] {
  if (visit.type !== OBJECT) return [];
  const { instanceLocation } = visit;
  const isTag = (fault: Fault) =>
    canMerge(fault) &&
    constantsIn(fault) !== undefined &&
    fault.instanceLocation.lastIndexOf('/') === instanceLocation.length;
  const forObjects = outcomes.filter(
    (faults) => !faults.some((fault) => fault.instanceLocation === instanceLocation && isAboutKind(fault)),
  );
  for (const tag of forObjects[0]?.filter(isTag) ?? []) {
    const found = forObjects.map((faults) =>
      faults.find((fault) => fault.instanceLocation === tag.instanceLocation && isTag(fault)),
    );
    if (found.every(Boolean)) return found as Fault[];
  }
  return [];
}

/** The values that a keyword's function expects may be secrets of the data, so they stay in its own error. */
function canMerge(fault: Fault): boolean {
  return isAboutKind(fault) && (fault.at.kind !== 'call' || fault.code === 'wrong-type');
}

function causesAmong(outcomes: readonly Fault[][]): Fault[] {
  const causes: Fault[] = [];
  for (const faults of outcomes) for (const fault of faults) if (causes.length < MOST_CAUSES) causes.push(fault);
  return causes;
}

/** The faults of the branches whose only complaint is at the same place. */
function aloneAt({ instanceLocation }: Fault, outcomes: readonly Fault[][]): Fault[] {
  const alone: Fault[] = [];
  for (const faults of outcomes)
    if (faults.length === 1 && faults[0]?.instanceLocation === instanceLocation) alone.push(faults[0]);
  return alone;
}

function noneMatched(
  visit: Visit,
  at: Site,
  expected: Kinds | undefined,
  location: string,
  outcomes: readonly Fault[][],
) {
  const below = location.slice(visit.instanceLocation.length);
  const value = below === '' ? visit.value : valueAt(visit.value, parsePointer(below));
  const fault = faultAt(at, visit, showing('none-matched', expected, { candidates: expected?.values }), value);
  fault.instanceLocation = location;
  fault.causes = causesAmong(outcomes);
  return fault;
}

interface Kinds {
  readonly types: readonly TypeName[];
  readonly values: readonly unknown[];
}

function kindsWantedBy({ code, expected }: Fault): Kinds {
  if (code === 'wrong-value') return { types: [], values: expected as unknown[] };
  if (code === 'wrong-type') return { types: Array.isArray(expected) ? expected : [expected as TypeName], values: [] };
  return expected as Kinds;
}

/** One fault for branches that ask for different types or constants at the same place. */
function mergeKinds(visit: Visit, at: Site, alike: Fault[], outcomes: readonly Fault[][]): Fault {
  const types: TypeName[] = [];
  const values: unknown[] = [];
  for (const fault of alike) {
    const kinds = kindsWantedBy(fault);
    for (const type of kinds.types) if (!types.includes(type)) types.push(type);
    for (const value of kinds.values) values.push(value);
  }
  const expected: Kinds = {
    types: types.includes('number') ? types.filter((type) => type !== 'integer') : types,
    values: values.length > 1 ? [...new Set(values)] : values,
  };
  return noneMatched(visit, at, expected, (alike[0] as Fault).instanceLocation, outcomes);
}
