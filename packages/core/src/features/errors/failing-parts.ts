// The one loop over an object or array, which tells the members or items that fail from those that pass.

import { passesFilter } from '../../kernel/plan/closure';
import { passesQuickly } from '../../kernel/rules/evaluator';
import type { ArrayRule, ObjectRule } from '../../kernel/rules/rule';
import type { Key } from '../../kernel/schema/steps';
import { type JsonObject, OBJECT, type TypeMask } from '../../kernel/values/json';
import { hasOwnKey } from '../../kernel/values/members';
import type { Run } from '../../kernel/values/run';

/**
 * How many failing parts the loop looks for. Each has an error, so the room in the list would do; but where that is small,
 * a few more give a later part a chance whose keyword comes earlier.
 */
export function mostFailingParts(type: TypeMask, room: number): number {
  return Math.max(room, type === OBJECT ? 2 : 100);
}

/** A member or an item. */
export interface Part {
  readonly key: Key;
  readonly value: unknown;
}

export interface FailingParts {
  readonly parts: readonly Part[];
  /** Whether the loop has met every required member. */
  readonly hasRequiredMembers: boolean;
}

/** `depth` is that of the items. The loop ends once `most` have failed. */
export function failingItems(rule: ArrayRule, items: unknown[], depth: number, most: number, run: Run): FailingParts {
  const { positions, rest } = rule;
  const parts: Part[] = [];
  for (let index = 0; index < items.length && parts.length < most; index++) {
    const schema = index < positions.length ? positions[index] : rest;
    if (schema === undefined) break;
    if (!passesQuickly(schema, items[index], depth, run)) parts.push({ key: index, value: items[index] });
  }
  return { parts, hasRequiredMembers: true };
}

export function failingMembers(
  rule: ObjectRule,
  object: JsonObject,
  depth: number,
  most: number,
  run: Run,
): FailingParts {
  const parts: Part[] = [];
  let required = 0;
  for (const name in object) {
    const value = hasOwnKey(object, name) ? object[name] : undefined;
    if (value === undefined) continue;
    const member = rule.named.get(name);
    if (member?.isRequired) required++;
    const passes = member
      ? passesQuickly(member.schema, value, depth, run)
      : unnamedPasses(rule, name, value, depth, run);
    if (!passes && parts.push({ key: name, value }) === most) break;
  }
  return { parts, hasRequiredMembers: required === rule.requiredCount };
}

function unnamedPasses({ unnamed }: ObjectRule, name: string, value: unknown, depth: number, run: Run): boolean {
  for (const members of unnamed)
    if (passesFilter(members, name) && !passesQuickly(members.schema, value, depth, run)) return false;
  return true;
}
