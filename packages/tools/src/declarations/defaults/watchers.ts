// `normalize` leaves out a default that would make valid data invalid. A watcher is a step that might see it so.

import type { Allowance } from '../allowance';
import { isHint, possibleSubsOf, type Sub, type SubStep, stepsBelow, subsOf } from '../subschemas';

export interface Watcher {
  readonly step: SubStep;
  /** Whether it matters that the step fails, as in a condition, a negation or a branch that must lose. */
  readonly isTest: boolean;
}

function testedSubsOf(step: SubStep): readonly Sub[] {
  if (step.kind === 'conditional') return [step.condition];
  return step.kind === 'not' || step.kind === 'probe' ? [step.schema] : [];
}

/**
 * Some steps and all that they may apply to the same value. `overlaps` says of a choice that more than one branch could
 * pass where only one may. Undefined if there are too many.
 */
export function watchersOf(
  steps: readonly SubStep[],
  overlaps: (step: SubStep) => boolean,
  allowance: Allowance,
): Watcher[] | undefined {
  const possible = stepsBelow([{ steps }], possibleSubsOf, allowance);
  const tests = possible?.flatMap((step) => (overlaps(step) ? subsOf(step) : testedSubsOf(step)));
  const tested = tests && stepsBelow(tests, (step) => [...possibleSubsOf(step), ...testedSubsOf(step)], allowance);
  if (!possible || !tested) return undefined;
  return [...possible.map((step) => ({ step, isTest: false })), ...tested.map((step) => ({ step, isTest: true }))];
}

/** The subschemas that a step may apply to the member of a name. */
export function subsForMember(step: SubStep, name: string): readonly Sub[] {
  if (step.kind === 'namedMembers') return step.schemas.has(name) ? [step.schemas.get(name) as Sub] : [];
  if (step.kind === 'matchingMembers') return step.pattern.test(name) ? [step.schema] : [];
  if (step.kind !== 'otherMembers' || step.names.has(name)) return [];
  return step.patterns.some((pattern) => pattern.test(name)) ? [] : [step.schema];
}

/** Whether a step looks at all that is inside a value, so that any change there may matter to it. */
export function seesEverything(step: SubStep): boolean {
  if (step.kind === 'values') return step.values.some((value) => typeof value === 'object' && value !== null);
  return step.kind === 'opaque' || step.kind === 'unique' || step.kind === 'contains';
}

/** Whether adding a member may change the verdict of a step for the worse. */
export function minds({ step, isTest }: Watcher, name: string, value: unknown): boolean {
  switch (step.kind) {
    case 'required':
      return step.when === name || (isTest && step.names.includes(name));
    case 'dependent':
      return step.when === name;
    case 'bound':
      return step.of === 'members' && (isTest || step.side === 'max');
    case 'memberNames':
      return step.schema.accepts?.(name) !== true;
    case 'unevaluated':
      return step.of === 'members' && step.schema.accepts?.(value) !== true;
    default:
      return subsForMember(step, name).some((sub) => sub.accepts?.(value) !== true);
  }
}

/** Whether a subschema neither sees nor makes a change inside its value. */
export function isShallow({ steps }: Sub): boolean {
  const shallow = ['type', 'never', 'pattern', 'format', 'multipleOf'];
  return steps.every(
    (step) => shallow.includes(step.kind) || (isHint(step) && !['default', 'transform', 'probe'].includes(step.kind)),
  );
}

/** Whether two steps have no part in common. */
function areApart(first: SubStep, second: SubStep): boolean {
  function leaves(one: SubStep, other: SubStep): boolean {
    if (one.kind === 'items') return other.kind === 'positions' && other.schemas.length <= one.from;
    if (one.kind === 'matchingMembers')
      return other.kind === 'namedMembers' && ![...other.schemas.keys()].some((name) => one.pattern.test(name));
    if (one.kind !== 'otherMembers') return false;
    if (other.kind === 'matchingMembers') return one.patterns.some(({ source }) => source === other.pattern.source);
    return other.kind === 'namedMembers' && [...other.schemas.keys()].every((name) => one.names.has(name));
  }
  return leaves(first, second) || leaves(second, first);
}

/** The subschemas that a step may apply to the parts of the step `own`, or to its member of one name. */
export function rivalsIn(step: SubStep, own: SubStep, key: string | number | undefined): readonly Sub[] {
  if (typeof key === 'string' && step.kind !== 'unevaluated') return subsForMember(step, key);
  const families = [
    ['positions', 'items', 'unevaluated'],
    ['namedMembers', 'matchingMembers', 'otherMembers', 'unevaluated'],
  ];
  const isRelated = families.some((kinds) => kinds.includes(own.kind) && kinds.includes(step.kind));
  return isRelated && !areApart(own, step) ? subsOf(step) : [];
}
