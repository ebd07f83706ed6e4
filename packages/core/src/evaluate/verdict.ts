// The back end that runs rules as they are. `generate/` writes the same checks as JavaScript.

import { ARRAY, hasOwnKey, type JsonObject, NUMBER, OBJECT, STRING, type TypeMask, typeOf } from '../base/json';
import {
  type ArrayRule,
  type Clause,
  type NumberRule,
  type ObjectRule,
  type Rule,
  type RuleRef,
  type StringRule,
  TICKS_BEFORE_MEMO,
  type UnnamedMembers,
} from '../rules/rule';
import { findDuplicate, inheritedValue } from '../runtime/equality';
import { recall, retain } from '../runtime/memo';
import { notePlace } from '../runtime/places';
import type { Run } from '../runtime/run';
import { countCodePoints, isIndex } from '../runtime/scalars';
import { passesFilter } from '../steps/kinds/members';
import { choicePasses, clausePasses } from './clauses';

export function passes(schema: RuleRef, data: unknown, depth: number, run: Run): boolean {
  const type = typeOf(data);
  return (type & schema.accepts) !== 0 || satisfies(schema.rule, data, type, depth, run);
}

/** The same for the other jobs, which use generated code where a hot validator has some. */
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
    if ((clause.on & type) === 0) continue;
    // Choices nest deeply, and a frame less for each leaves more of the stack.
    verdict =
      clause.kind === 'choice'
        ? choicePasses(clause.choice, data, type, depth, run)
        : clausePasses(clause, data, depth, run);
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
    if (run.tracksPlaces) notePlace(run, depth, items, index);
    const item = items[index];
    const type = typeOf(item);
    if ((type & schema.accepts) === 0 && !satisfies(schema.rule, item, type, depth, run)) return false;
  }
  return !rule.unique || findDuplicate(items, depth - 1, run) === undefined;
}

function objectPasses(rule: ObjectRule, object: JsonObject, depth: number, run: Run): boolean {
  if (run.isObserving) rule.keyOrder.observe(object);
  // See `generate/member-loop.ts` for why there are two ways to read.
  const values = run.sawIndex && rule.named.size > 0 && Object.values(object);
  let index = 0;
  let count = 0;
  let required = run.isJavaScript ? countInherited(rule, object, depth, run) : 0;
  if (required < 0) return false;
  for (const name in object) {
    const value = values ? values[index] : hasOwnKey(object, name) ? object[name] : undefined;
    index++;
    if (value === undefined) continue;
    count++;
    if (run.tracksPlaces) notePlace(run, depth, object, name);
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

/** Checks the named members that an instance inherits. It gives how many of them are required, or -1 if one fails. */
function countInherited({ named }: ObjectRule, object: JsonObject, depth: number, run: Run): number {
  if (Object.getPrototypeOf(object) === Object.prototype) return 0;
  let required = 0;
  for (const [name, { ifInherited, isRequired }] of named) {
    const value = inheritedValue(object, name);
    if (value === undefined) continue;
    if (run.tracksPlaces) notePlace(run, depth, object, name);
    if (!passes(ifInherited as RuleRef, value, depth, run)) return -1;
    if (isRequired) required++;
  }
  return required;
}
