// Finds where in a value the faults lie, in one walk.

import { passesFilter } from '../../kernel/plan/closure';
import { passes, passesQuickly, satisfiesQuickly } from '../../kernel/rules/evaluator';
import type { RuleRef } from '../../kernel/rules/lowering';
import type { ArrayRule, ObjectRule, Rule } from '../../kernel/rules/rule';
import { findDuplicate } from '../../kernel/values/equality';
import { type JsonObject, type TypeMask, typeOf } from '../../kernel/values/json';
import { memberAt } from '../../kernel/values/members';
import type { Run } from '../../kernel/values/run';
import { addPart, Failure, MOST_FAILING_PARTS } from './failure';

/** The types of value that a search goes into, rather than only asking for their verdict. */
function searchedTypes(rule: Rule): TypeMask {
  return rule.isGuarded ? 0 : rule.walkDecides;
}

/** Searches an object or array by the walk that a rule has for it, and gives undefined if it passes that. */
export function findFailures(run: Run, rule: Rule, container: object, depth: number): Failure | undefined {
  const hasInherited =
    run.inheritedValue && !Array.isArray(container) && Object.getPrototypeOf(container) !== Object.prototype;
  // These are rare, and left to the steps.
  if (hasInherited || run.startPlaces)
    return satisfiesQuickly(rule, container, typeOf(container), depth, run) ? undefined : new Failure();
  return Array.isArray(container)
    ? searchArray(run, rule.array as ArrayRule, container, depth + 1)
    : searchObject(run, rule.object as ObjectRule, container as JsonObject, depth + 1);
}

function searchPart(run: Run, schema: RuleRef, value: unknown, depth: number): Failure | undefined {
  const type = typeOf(value);
  if (type & schema.accepts) return undefined;
  const { rule } = schema;
  if (type & searchedTypes(rule)) return findFailures(run, rule, value as object, depth);
  return satisfiesQuickly(rule, value, type, depth, run) ? undefined : new Failure();
}

function searchArray(run: Run, rule: ArrayRule, items: unknown[], depth: number): Failure | undefined {
  const { positions, rest, min, max, unique } = rule;
  let first: Failure | undefined;
  let last: Failure | undefined;
  for (let index = 0, failing = 0; index < items.length; index++) {
    const schema = index < positions.length ? positions[index] : rest;
    if (schema === undefined) break;
    const found = searchPart(run, schema, items[index], depth);
    if (found === undefined) continue;
    if (++failing > MOST_FAILING_PARTS) return new Failure();
    last = addPart(last, found, index, items[index]);
    first ??= last;
  }
  const holds =
    !first && items.length >= min && items.length <= max && !(unique && findDuplicate(items, depth - 1, run));
  return holds ? undefined : new Failure(true, first, true);
}

function searchObject(run: Run, rule: ObjectRule, object: JsonObject, depth: number): Failure | undefined {
  let first: Failure | undefined;
  let last: Failure | undefined;
  let failing = 0;
  let count = 0;
  let required = 0;
  let namesPass = true;
  for (const name in object) {
    const value = memberAt(object, name);
    if (value === undefined) continue;
    count++;
    const member = rule.named.get(name);
    if (member?.isRequired) required++;
    namesPass &&= rule.names === undefined || passes(rule.names, name, depth, run);
    const found = member ? searchPart(run, member.schema, value, depth) : searchUnnamed(run, rule, name, value, depth);
    if (found === undefined) continue;
    if (++failing > MOST_FAILING_PARTS) return new Failure();
    last = addPart(last, found, name, value);
    first ??= last;
  }
  const hasRequired = required === rule.requiredCount;
  const holds = !first && namesPass && hasRequired && count >= rule.min && count <= rule.max;
  return holds ? undefined : new Failure(true, first, hasRequired);
}

/** Where several rules may apply to one member, no search by one of them would tell of all that fails in it. */
function searchUnnamed(run: Run, { unnamed }: ObjectRule, name: string, value: unknown, depth: number) {
  for (const members of unnamed) {
    if (!passesFilter(members, name)) continue;
    if (unnamed.length === 1) return searchPart(run, members.schema, value, depth);
    if (!passesQuickly(members.schema, value, depth, run)) return new Failure();
  }
  return undefined;
}
