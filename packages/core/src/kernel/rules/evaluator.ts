// The back end that runs rules as they are.

import { passesFilter } from '../plan/closure';
import { findDuplicate } from '../values/equality';
import { ARRAY, type JsonObject, NUMBER, OBJECT, STRING, type TypeMask, typeOf } from '../values/json';
import { hasOwnKey, isIndex } from '../values/members';
import { recall, retain, TICKS_BEFORE_MEMO } from '../values/memo';
import type { Run } from '../values/run';
import { countCodePoints } from '../values/scalars';
import type { RuleRef } from './lowering';
import type { ArrayRule, Clause, NumberRule, ObjectRule, Rule, StringRule, UnnamedMembers } from './rule';

export function passes(schema: RuleRef, data: unknown, depth: number, run: Run): boolean {
  const type = typeOf(data);
  return (type & schema.accepts) !== 0 || satisfies(schema.rule, data, type, depth, run);
}

/** The same for features, which use a faster back end where a hot validator has one. */
export function passesQuickly(schema: RuleRef, data: unknown, depth: number, run: Run): boolean {
  const type = typeOf(data);
  return (type & schema.accepts) !== 0 || satisfiesQuickly(schema.rule, data, type, depth, run);
}

export function satisfiesQuickly(rule: Rule, data: unknown, type: TypeMask, depth: number, run: Run): boolean {
  const { generated } = rule;
  return generated !== undefined && generated.types & type
    ? generated.test(data, depth)
    : satisfies(rule, data, type, depth, run);
}

export function satisfies(rule: Rule, data: unknown, type: TypeMask, depth: number, run: Run): boolean {
  if ((type & rule.types) === 0) return false;
  let startTick = 0;
  if (rule.isGuarded) {
    if (depth > run.maxDepth) run.tooDeep();
    if (++run.ticks > TICKS_BEFORE_MEMO) {
      const known = recall(run, rule, data, depth);
      if (known !== undefined) return known;
      startTick = run.ticks;
    }
  }
  let verdict = rule.values === undefined || rule.values.has(data);
  if (!verdict) return false;
  if (type === OBJECT)
    verdict = rule.object === undefined || objectPasses(rule.object, data as JsonObject, depth + 1, run);
  else if (type === STRING) verdict = rule.string === undefined || stringPasses(rule.string, data as string);
  else if (type === ARRAY)
    verdict = rule.array === undefined || arrayPasses(rule.array, data as unknown[], depth + 1, run);
  else if (type & NUMBER) verdict = rule.number === undefined || numberPasses(rule.number, data as number);
  for (let index = 0; verdict && index < rule.clauses.length; index++) {
    const clause = rule.clauses[index] as Clause;
    if (clause.on & type) verdict = clause.passes(data as never, depth, run, type);
  }
  return startTick === 0 ? verdict : retain(run, rule, data, depth, startTick, verdict);
}

function numberPasses({ min, max, above, below, multiples }: NumberRule, value: number): boolean {
  if (value < min || value > max || value <= above || value >= below) return false;
  for (const multiple of multiples) if (!multiple.test(value)) return false;
  return true;
}

function stringPasses({ min, max, patterns }: StringRule, text: string): boolean {
  // A code point is one or two units, so the length settles most strings.
  if (text.length < 2 * min || text.length > max) {
    const length = countCodePoints(text);
    if (length < min || length > max) return false;
  }
  for (const pattern of patterns) if (!pattern.test(text)) return false;
  return true;
}

function arrayPasses(rule: ArrayRule, items: readonly unknown[], depth: number, run: Run): boolean {
  const { positions, rest } = rule;
  if (items.length < rule.min || items.length > rule.max) return false;
  for (let index = 0; index < items.length; index++) {
    const schema = index < positions.length ? positions[index] : rest;
    if (schema === undefined) break;
    run.places?.note(depth, items, index);
    const item = items[index];
    const type = typeOf(item);
    if ((type & schema.accepts) === 0 && !satisfies(schema.rule, item, type, depth, run)) return false;
  }
  return !rule.unique || findDuplicate(items, depth - 1, run) === undefined;
}

function objectPasses(rule: ObjectRule, object: JsonObject, depth: number, run: Run): boolean {
  // Once V8 has met a key such as "0" here, reading all values at once is several times as fast as reading each.
  const values = run.sawIndex && rule.named.size > 0 && Object.values(object);
  let index = 0;
  let count = 0;
  let required = rule.countInherited?.(object, depth, run) ?? 0;
  if (required < 0) return false;
  for (const name in object) {
    // This is `memberAt` spelt out, which V8 makes much faster for large objects.
    const value = values ? values[index] : hasOwnKey(object, name) ? object[name] : undefined;
    index++;
    if (value === undefined) continue;
    count++;
    run.places?.note(depth, object, name);
    if (rule.names !== undefined && !passes(rule.names, name, depth, run)) return false;
    const member = rule.named.get(name);
    if (member !== undefined) {
      if (member.isRequired) required++;
      const type = typeOf(value);
      if ((type & member.schema.accepts) === 0 && !satisfies(member.schema.rule, value, type, depth, run)) return false;
      continue;
    }
    if (index === 1 && name.charCodeAt(0) < 58 && isIndex(name)) run.sawIndex = true;
    for (let next = 0; next < rule.unnamed.length; next++) {
      const unnamed = rule.unnamed[next] as UnnamedMembers;
      if (passesFilter(unnamed, name) && !passes(unnamed.schema, value, depth, run)) return false;
    }
  }
  return required === rule.requiredCount && count >= rule.min && count <= rule.max;
}
