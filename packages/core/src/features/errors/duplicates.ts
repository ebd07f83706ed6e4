import { type PlannedStep, subschemasOf } from '../../kernel/plan/planned-steps';
import { equal } from '../../kernel/values/equality';
import { entryOf } from '../../kernel/values/maps';
import { createRun } from '../../kernel/values/run';
import { splitFragment } from '../../kernel/values/uri';
import type { Fault } from './fault';

export const MOST_LEVELS_COMPARED = 100;

/** Whether a fault only says which types or constants a value must have. */
export function isAboutKind({ code, expected }: Fault): boolean {
  return code === 'wrong-type' || code === 'wrong-value' || (code === 'none-matched' && expected !== undefined);
}

/** Values too deep to compare count as different. */
function isSameJson(a: unknown, b: unknown, { plan }: PlannedStep): boolean {
  if (a === b || (typeof a === 'string' && typeof b === 'string')) return a === b;
  const { wide, exotic } = plan.store.run;
  try {
    return equal(a, b, 0, Object.assign(createRun(MOST_LEVELS_COMPARED), { wide, exotic }));
  } catch {
    return false;
  }
}

/** What a step's demand consists of beyond the `expected` of its fault. */
function subschemasBehind({ at: { step }, code, expected }: Fault): unknown {
  return code === 'invalid-content' || (code === 'none-matched' && expected !== undefined) ? [] : subschemaTexts(step);
}

export function subschemaTexts(step: PlannedStep): unknown[] {
  const plans = subschemasOf(step);
  // A reference in a subschema means something else in another resource.
  return plans.length === 0 ? [] : [splitFragment(step.plan.location)[0], ...plans.map(({ origin }) => origin.schema)];
}

/** What the functions of keywords find is told apart by its words and by the keyword too. */
function areCallsApart(a: Fault, b: Fault): boolean {
  return a.template.ownMessage !== b.template.ownMessage || (a.at.kind === 'call' && a.at.keyword !== b.at.keyword);
}

/** Whether two faults come from the same demand, wherever in the schema it stands. */
export function isSameDemand(a: Fault, b: Fault): boolean {
  if (a.template === b.template) return true;
  if (a.code !== b.code || areCallsApart(a, b)) return false;
  const { step } = a.at;
  if (!isSameJson(a.expected, b.expected, step) || !isSameJson(a.template.details, b.template.details, step))
    return false;
  return step === b.at.step || isSameJson(subschemasBehind(a), subschemasBehind(b), step);
}

const typesIn = ({ expected }: Fault): unknown[] => (Array.isArray(expected) ? expected : [expected]);

/** The constants that a fault asks for, if it takes nothing else. */
export function constantsIn({ code, expected, at }: Fault): readonly unknown[] | undefined {
  if (at.kind === 'call') return undefined;
  if (code === 'wrong-value') return expected as unknown[];
  const kinds = code === 'none-matched' ? (expected as { types: unknown[]; values: unknown[] } | undefined) : undefined;
  return kinds?.types.length === 0 ? kinds.values : undefined;
}

/** Of two lists for one value, the wider one would be false advice. */
function listsMore(fault: Fault, other: Fault): boolean {
  const [wide, narrow] = [constantsIn(fault), constantsIn(other)];
  if (!wide || !narrow || narrow.length === 0 || narrow.length > wide.length) return false;
  const listed = new Set(wide);
  return narrow.every((value) => listed.has(value));
}

/** Whether, of two faults at one location, the first adds nothing to the second. */
function addsNothing(fault: Fault, other: Fault): boolean {
  if (other.code !== 'wrong-type') return isSameDemand(fault, other) || listsMore(fault, other);
  if (fault.code !== 'wrong-type') return isAboutKind(fault);
  return fault.expected === other.expected || typesIn(other).every((type) => typesIn(fault).includes(type));
}

/** Faults that could be duplicates have the same key. */
function keyOf(fault: Fault): string {
  const { code, expected, instanceLocation } = fault;
  if (isAboutKind(fault)) return instanceLocation;
  return `${code} ${typeof expected === 'string' || typeof expected === 'number' ? expected : ''} ${instanceLocation}`;
}

/**
 * Drops the faults that say again what another says: one that is reached by a second path, and beside a wrong type the
 * further types and constants that the same value does not have.
 */
export function deduplicate(faults: Fault[]): Fault[] {
  if (faults.length < 2) return faults;
  const kept: Fault[] = [];
  // Hashing a location costs more than comparing a few.
  const byKey = faults.length > 12 ? new Map<string, number[]>() : undefined;
  for (const fault of faults) {
    const candidates = byKey && entryOf(byKey, keyOf(fault), () => []);
    const count = (candidates ?? kept).length;
    let next = 0;
    for (; next < count; next++) {
      const index = candidates ? (candidates[next] as number) : next;
      const other = kept[index] as Fault;
      if (other.instanceLocation !== fault.instanceLocation) continue;
      if (addsNothing(fault, other)) break;
      if (!addsNothing(other, fault)) continue;
      kept[index] = fault;
      break;
    }
    if (next < count) continue;
    candidates?.push(kept.length);
    kept.push(fault);
  }
  return kept;
}
