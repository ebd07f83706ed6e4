// Finds where in a value the faults lie, in one walk. `generate/failures.ts` writes the same walk as JavaScript.

import { hasOwnKey, type JsonObject, type TypeMask, typeOf } from '../base/json';
import { addPart, Failure, type FailureSearch, MOST_FAILING_PARTS } from '../rules/failure';
import type { Lowering } from '../rules/lowering';
import type { ArrayRule, ObjectRule, Rule, RuleRef } from '../rules/rule';
import { type JobWriter, Warming } from '../rules/warming';
import { findDuplicate } from '../runtime/equality';
import { passesFilter } from '../steps/kinds/members';
import { passes, passesQuickly, satisfiesQuickly } from './verdict';

/** The types of value that a search goes into, rather than only asking for their verdict. */
export function searchedTypes(rule: Rule): TypeMask {
  return rule.isGuarded ? 0 : rule.walkDecides;
}

/** Searches an object or array by the walk that a rule has for it, and gives undefined if it passes that. */
export function findFailures(lowering: Lowering, rule: Rule, container: object, depth: number): Failure | undefined {
  const { run } = lowering;
  const hasInherited =
    run.isJavaScript && !Array.isArray(container) && Object.getPrototypeOf(container) !== Object.prototype;
  // These are rare, and left to the steps.
  if (hasInherited || run.tracksPlaces)
    return satisfiesQuickly(rule, container, typeOf(container), depth, run) ? undefined : new Failure();
  rule.failureSearch ??= new Warming();
  const search = rule.failureSearch;
  const { writer } = lowering;
  if (search.generated === undefined && search.isDue(writer)) write(search, writer, rule);
  if (search.generated !== undefined) return search.generated(container, depth);
  return Array.isArray(container)
    ? searchArray(lowering, rule.array as ArrayRule, container, depth + 1)
    : searchObject(lowering, rule.object as ObjectRule, container as JsonObject, depth + 1);
}

function write(search: Warming<FailureSearch>, writer: JobWriter, rule: Rule): void {
  search.install(() => writer.failureSearch(rule));
}

function searchPart(lowering: Lowering, schema: RuleRef, value: unknown, depth: number): Failure | undefined {
  const type = typeOf(value);
  if (type & schema.accepts) return undefined;
  const { rule } = schema;
  if (type & searchedTypes(rule)) return findFailures(lowering, rule, value as object, depth);
  return satisfiesQuickly(rule, value, type, depth, lowering.run) ? undefined : new Failure();
}

function searchArray(lowering: Lowering, rule: ArrayRule, items: unknown[], depth: number): Failure | undefined {
  const { positions, rest, min, max, unique } = rule;
  let first: Failure | undefined;
  let last: Failure | undefined;
  for (let index = 0, failing = 0; index < items.length; index++) {
    const schema = index < positions.length ? positions[index] : rest;
    if (schema === undefined) break;
    const found = searchPart(lowering, schema, items[index], depth);
    if (found === undefined) continue;
    if (++failing > MOST_FAILING_PARTS) return new Failure();
    last = addPart(last, found, index, items[index]);
    first ??= last;
  }
  const holds =
    !first && items.length >= min && items.length <= max && !(unique && findDuplicate(items, depth - 1, lowering.run));
  return holds ? undefined : new Failure(true, first, true);
}

function searchObject(lowering: Lowering, rule: ObjectRule, object: JsonObject, depth: number): Failure | undefined {
  let first: Failure | undefined;
  let last: Failure | undefined;
  let failing = 0;
  let count = 0;
  let required = 0;
  let namesPass = true;
  for (const name in object) {
    const value = hasOwnKey(object, name) ? object[name] : undefined;
    if (value === undefined) continue;
    count++;
    const member = rule.named.get(name);
    if (member?.isRequired) required++;
    namesPass &&= rule.names === undefined || passes(rule.names, name, depth, lowering.run);
    const found = member
      ? searchPart(lowering, member.schema, value, depth)
      : searchUnnamed(lowering, rule, name, value, depth);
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
function searchUnnamed(lowering: Lowering, { unnamed }: ObjectRule, name: string, value: unknown, depth: number) {
  for (const members of unnamed) {
    if (!passesFilter(members, name)) continue;
    if (unnamed.length === 1) return searchPart(lowering, members.schema, value, depth);
    if (!passesQuickly(members.schema, value, depth, lowering.run)) return new Failure();
  }
  return undefined;
}
