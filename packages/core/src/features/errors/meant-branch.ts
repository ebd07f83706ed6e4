// When no branch of a choice passes: which one did the author of the data mean? Errors, `normalize` and partial
// annotations all take their answer from here.

import type { Program } from '../../kernel/engine/program';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedChoice } from '../../kernel/plan/planned-steps';
import { type Branch, type Choice, choiceOf } from '../../kernel/rules/choice';
import { dispatchOf } from '../../kernel/rules/dispatch';
import type { ObjectRule, Rule } from '../../kernel/rules/rule';
import { isObject, type JsonObject, typeOf } from '../../kernel/values/json';
import { valueAt } from '../../kernel/values/pointer';
import { discriminatedBranches } from '../walking/tags';
import { deduplicate, isSameDemand } from './duplicates';
import { type Fault, type FaultList, type Focus, faultList } from './fault';
import { nearest } from './nearest';
import type { Site } from './site';
import { nextVisit, type Visit } from './visit';

const RULED_OUT = 0;
const POSSIBLE = 1;
/** A constant member, or a discriminator, points to it. */
const NAMED = 2;
export const MOST_CAUSES = 50;

/** A branch, and the faults that it finds. */
export interface Attempt {
  readonly branch: Branch;
  readonly visit: Visit;
  readonly list: FaultList;
  readonly standing: number;
}

export function isRuledOut({ standing }: Attempt): boolean {
  return standing === RULED_OUT;
}

/**
 * An attempt for each branch, the likeliest first. One that is ruled out is only asked for the reason.
 * `valueFor` gives the value as each branch would make it.
 */
export function attemptsAt(program: Program, visit: Visit, at: Site, valueFor?: (index: number) => unknown): Attempt[] {
  const step = at.step as PlannedChoice;
  const choice = choiceOf(step);
  const tag = isObject(visit.value) ? readTag(choice, step, visit.value, visit.depth) : undefined;
  const focus = tag?.focus;
  const ranks: Attempt[][] = [[], [], []];
  for (const branch of choice.branches) {
    const value = valueFor ? valueFor(branch.index) : visit.value;
    const fits = (branch.rule.types & typeOf(value)) !== 0;
    const standing = !fits ? RULED_OUT : tag ? tag.standingOf(branch) : POSSIBLE;
    const rank = ranks[standing] as Attempt[];
    // Those that a tag rules out are only ever causes, of which few are kept.
    if (fits && standing === RULED_OUT && rank.length >= MOST_CAUSES) continue;
    const list =
      standing === RULED_OUT ? faultList(1, fits ? focus : undefined) : faultList(program.limits.maxErrors + 1);
    rank.push({
      branch,
      visit: nextVisit(visit, at.routeTo(step.schemas[branch.index] as Plan), value),
      list,
      standing,
    });
  }
  const attempts = ranks[NAMED] as Attempt[];
  for (let standing = POSSIBLE; standing >= RULED_OUT; standing--)
    for (const attempt of ranks[standing] as Attempt[]) attempts.push(attempt);
  return attempts;
}

interface Tag {
  /** The tag, if the branches that it rules out fail at it. */
  readonly focus: Focus | undefined;
  standingOf(branch: Branch): number;
}

/** The member of an object that points to some of the branches, if there is one. */
function readTag(choice: Choice, step: PlannedChoice, object: JsonObject, depth: number): Tag | undefined {
  const selected = discriminatedBranches(step, object);
  if (selected.length > 0)
    return { focus: undefined, standingOf: ({ index }) => (selected.includes(index) ? NAMED : RULED_OUT) };
  const dispatch = dispatchOf(choice);
  const value = dispatch && valueAt(object, [dispatch.member]);
  const named = dispatch?.byTag.get(value);
  if (!dispatch || !named) return undefined;
  return {
    focus: { depth, key: dispatch.member, value },
    standingOf: (branch) =>
      named.includes(branch) ? NAMED : dispatch.untagged.includes(branch) ? POSSIBLE : RULED_OUT,
  };
}

/** Whether a fault is against the value's own shape, and not against something inside it. */
export function isShallow(fault: Fault, { instanceLocation }: Visit): boolean {
  if (fault.instanceLocation === instanceLocation) return true;
  return fault.code === 'unexpected-property' && fault.instanceLocation.lastIndexOf('/') === instanceLocation.length;
}

/** How much of a schema a value matches: the members that it knows, less its faults. */
export function scoreOf({ object }: Rule, visit: Visit, faults: readonly Fault[]): number {
  const { value } = visit;
  let score = 0;
  if (object && isObject(value)) for (const name of Object.keys(value)) if (object.named.has(name)) score += 0.5;
  for (const fault of faults) score -= isShallow(fault, visit) ? 2 : fault.code === 'unexpected-property' ? 1.5 : 1;
  return object && isObject(value) && hasMisspeltName(object, visit, faults) ? score + 1 : score;
}

/** Whether an object has a name that is near one which a schema misses, or knows and does not find. */
function hasMisspeltName({ named }: ObjectRule, visit: Visit, faults: readonly Fault[]): boolean {
  const object = visit.value as JsonObject;
  return faults.some((fault) => {
    const { code, expected, actual } = fault;
    if (fault.at.kind === 'call' || !isShallow(fault, visit)) return false;
    if (code === 'missing-property')
      return (
        nearest(
          expected as string,
          Object.keys(object).filter((name) => !named.has(name)),
        ) !== undefined
      );
    const meant = code === 'unexpected-property' ? nearest(actual as string, named.keys()) : undefined;
    return meant !== undefined && !Object.hasOwn(object, meant);
  });
}

export interface Ranking {
  /** The faults of each branch that was tried. */
  readonly outcomes: Fault[][];
  /** Those of the branches with the highest score. */
  readonly leading: Fault[][];
  /** The first of these branches, unless it is ruled out too. */
  readonly likeliest: Attempt | undefined;
  /** Whether another of them makes a different demand, and no more is known of which was meant. */
  readonly isTied: boolean;
}

/** Ranks attempts that have been made. */
export function rank(attempts: readonly Attempt[]): Ranking {
  const outcomes: Fault[][] = [];
  let leading: Fault[][] = [];
  let best: Attempt | undefined;
  let top = -Infinity;
  for (const attempt of attempts) {
    const { branch, visit, list, standing } = attempt;
    const faults = deduplicate(list.faults);
    if (faults.length === 0) continue;
    const score =
      standing === RULED_OUT ? -Infinity : scoreOf(branch.rule, visit, faults) + (standing === NAMED ? 3 : 0);
    if (outcomes.push(faults) === 1 || score > top) {
      best = attempt;
      top = score;
      leading = [faults];
    } else if (score === top) {
      leading.push(faults);
    }
  }
  const isTied = best !== undefined && leading.length > 1 && areRivals(leading, best.visit);
  return { outcomes, leading, likeliest: best && isRuledOut(best) ? undefined : best, isTied };
}

/** Branches that fail at different places inside the value are no rivals: mending the first is a way out. */
function areRivals(leading: readonly Fault[][], visit: Visit): boolean {
  const [first, ...others] = leading.map(([fault]) => fault) as [Fault, ...Fault[]];
  const differing = others.filter((fault) => !isSameDemand(fault, first));
  if (isShallow(first, visit)) return differing.length > 0;
  return (
    leading[0]?.length === 1 && differing.some(({ instanceLocation }) => instanceLocation === first.instanceLocation)
  );
}
