import { type JsonObject, OBJECT, type TypeMask, typeOf } from '../base/json';
import type { Branch, Choice } from '../rules/choice';
import { NO_BRANCHES, taggedBranches } from '../rules/dispatch';
import type { Clause, ClauseOf, Rule, RuleRef } from '../rules/rule';
import type { UnevaluatedRule } from '../rules/unevaluated';
import { findUnevaluated } from '../runtime/coverage';
import { hasMember } from '../runtime/equality';
import { callKeyword, formatPasses } from '../runtime/extensions';
import { choicePassesInMode } from '../runtime/mode';
import { numberHolds } from '../runtime/numbers';
import { notePlace } from '../runtime/places';
import type { Run } from '../runtime/run';
import { decodeAll } from '../steps/kinds/decode';
import { passes, satisfies } from './verdict';

/** Looking for a constant member costs more than it saves on the first few objects. */
const USES_BEFORE_DISPATCH = 4;

export function choicePasses(choice: Choice, data: unknown, type: TypeMask, depth: number, run: Run): boolean {
  if (choice.hasMode) return modeChoicePasses(choice, data, type, depth, run);
  let tagged = choice.candidates(type);
  let untagged = NO_BRANCHES;
  if (type === OBJECT && (choice.uses === USES_BEFORE_DISPATCH || ++choice.uses === USES_BEFORE_DISPATCH)) {
    const { dispatch } = choice;
    if (dispatch !== null) {
      tagged = taggedBranches(dispatch, data as JsonObject);
      untagged = dispatch.untagged;
    }
  }
  let matches = 0;
  for (let index = 0; index < tagged.length + untagged.length; index++) {
    const { rule } = (index < tagged.length ? tagged[index] : untagged[index - tagged.length]) as Branch;
    if (satisfies(rule, data, type, depth, run) && (++matches > 1 || !choice.isExclusive)) break;
  }
  return matches === 1;
}

function modeChoicePasses(choice: Choice, data: unknown, type: TypeMask, depth: number, run: Run): boolean {
  const candidates = choice.candidatesFor(data, type);
  if (candidates.length === 1) return satisfies((candidates[0] as Branch).rejecting, data, type, depth, run);
  return choicePassesInMode(candidates, choice.isExclusive, data, depth, satisfiesIn(run));
}

// These closures stand apart, because they would cost every call of the function that held them an allocation.
const satisfiesIn = (run: Run) => (rule: Rule, data: unknown, depth: number) =>
  satisfies(rule, data, typeOf(data), depth, run);
const passesIn = (run: Run) => (schema: RuleRef, data: unknown, depth: number) => passes(schema, data, depth, run);

/** The verdict of a clause on a value of a type that it is `on`. */
export function clausePasses(
  clause: Exclude<Clause, { kind: 'choice' }>,
  data: unknown,
  depth: number,
  run: Run,
): boolean {
  const object = data as JsonObject;
  switch (clause.kind) {
    case 'format':
      return clause.isPlain ? !!clause.test(data as never) : formatPasses(clause.test, clause.isAsync, data, run);
    case 'number':
      return numberHolds(clause.check, data, run);
    case 'conditional':
      return passes(passes(clause.condition, data, depth, run) ? clause.ifPassed : clause.ifFailed, data, depth, run);
    case 'all':
      return passes(clause.schema, data, depth, run);
    case 'not':
      return !passes(clause.schema, data, depth, run);
    case 'required':
      return !hasMember(object, clause.when as string, run) || hasAll(object, clause.names, run);
    case 'dependent':
      return !hasMember(object, clause.when, run) || passes(clause.schema, data, depth, run);
    case 'contains':
      return containsPasses(clause, data as unknown[], depth, run);
    case 'unevaluated':
      return unevaluatedPass(clause.rest, object, depth, run);
    case 'decode': {
      const content = decodeAll(clause.decoders, data as string);
      if (content === undefined) return decodeAll(clause.decoders.slice(0, -1), data as string) === undefined;
      if (run.tracksPlaces) notePlace(run, depth + 1, data);
      return !clause.schema || passes(clause.schema, content, depth + 1, run);
    }
    case 'call':
      return callKeyword(clause, data, depth, run, passesIn(run)) === undefined;
    case 'loop':
      throw clause.problem;
  }
}

function hasAll(object: JsonObject, names: readonly string[], run: Run): boolean {
  return names.every((name) => hasMember(object, name, run));
}

function containsPasses(
  { schema, min, max }: ClauseOf<'contains'>,
  items: unknown[],
  depth: number,
  run: Run,
): boolean {
  const enough = max === Infinity ? min : max + 1;
  let count = 0;
  for (let index = 0; index < items.length && count < enough; index++) {
    if (run.tracksPlaces) notePlace(run, depth + 1, items, index);
    if (passes(schema, items[index], depth + 1, run)) count++;
  }
  return count >= min && count <= max;
}

function unevaluatedPass(rest: UnevaluatedRule, value: JsonObject, depth: number, run: Run): boolean {
  const { dispatch } = rest;
  const tagged = dispatch ? taggedBranches(dispatch, value) : NO_BRANCHES;
  if (tagged.length === 1) return satisfies(rest.ruleGiven(tagged[0] as Branch), value, OBJECT, depth, run);
  for (const key of findUnevaluated(rest.coverage, value, depth, run, passesIn(run))) {
    if (run.tracksPlaces) notePlace(run, depth + 1, value, key);
    if (!passes(rest.schema, value[key], depth + 1, run)) return false;
  }
  return true;
}
