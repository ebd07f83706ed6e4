import type { Keyword } from '../dialect/keyword';
import { isObject } from '../json/types';
import type { Settings } from '../options';
import { closureOf } from './closure';
import type { Plan } from './plan';

export function isForOtherMode(keyword: Keyword | undefined, value: unknown, { mode }: Settings): boolean {
  return value === true && keyword?.onlyFor !== undefined && keyword.onlyFor !== mode;
}

function isMarkedForOtherMode({ node, planner }: Plan): boolean {
  if (!isObject(node.schema) || node.hiddenBy) return false;
  return Object.entries(node.schema).some(([name, value]) =>
    isForOtherMode(node.dialect.keywords.get(name), value, planner.settings),
  );
}

/** The members that a twin must not require: those waived around it, and those that it marks itself. */
export function waivedMembers({ planner, node, scope, waived }: Plan): string[] {
  const names = new Set(waived);
  for (const step of planner.planOf(node, scope).mergedSteps) {
    if (step.kind !== 'namedMembers') continue;
    for (const [name, member] of step.schemas) if ([...closureOf([member])].some(isMarkedForOtherMode)) names.add(name);
  }
  return [...names].sort();
}
