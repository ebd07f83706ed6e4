// What each kind of step finds wrong with a value of a type that it is `on`, apart from what its subschemas find.

import {
  entryFor,
  type KindName,
  type KindWithoutVerdict,
  type KindWithSubschemas,
  type PlannedChoice,
  type PlannedStep,
  type StepOf,
} from '../../kernel/plan/planned-steps';
import type { BoundStep } from '../../kernel/schema/steps';
import { findDuplicate } from '../../kernel/values/equality';
import { formatPasses } from '../../kernel/values/format';
import type { KeywordIssue } from '../../kernel/values/issue';
import { typeNameOf } from '../../kernel/values/json';
import { callKeyword } from '../../kernel/values/keyword-call';
import { hasMember, memberNames } from '../../kernel/values/members';
import { overlay } from '../../kernel/values/option-values';
import { valueAt } from '../../kernel/values/pointer';
import type { NumberCheck, Run } from '../../kernel/values/run';
import { countCodePoints } from '../../kernel/values/scalars';
import { forEachApplied } from '../walking/in-force';
import { matchingBranches, planPasses } from '../walking/verdicts';
import type { Reporter } from './fault';

type Explain<Step> = (step: Step, value: never, report: Reporter) => void;

/** The codes of a bound, and what it counts. */
export const MEASURES = {
  value: { unit: undefined, min: 'too-small', max: 'too-large' },
  length: { unit: 'character', min: 'too-short', max: 'too-long' },
  items: { unit: 'item', min: 'too-few-items', max: 'too-many-items' },
  members: { unit: 'property', min: 'too-few-properties', max: 'too-many-properties' },
} as const;

function measure(of: BoundStep['of'], value: never): number {
  if (of === 'value') return value;
  return of === 'length' ? countCodePoints(value) : (of === 'items' ? (value as unknown[]) : memberNames(value)).length;
}

function holdsForWide({ check }: { check?: NumberCheck }, value: unknown, { wide }: Run): boolean {
  return wide !== undefined && check !== undefined && wide.holds(check, value);
}

/** What an error of a built-in code holds of its value, where the keyword does not say. */
function actualUnder(code: string, value: unknown): unknown {
  if (code === 'wrong-type') return typeNameOf(value);
  return code === 'missing-property' || code === 'duplicate-items' ? undefined : value;
}

const explainChoice: Explain<PlannedChoice> = (step, value, report) => {
  const matching = matchingBranches(step, value, report.depth, step.kind === 'any' ? 1 : undefined);
  if (matching.length === 0) report.addShowing('none-matched', undefined, value);
  else if (matching.length > 1) report.add('several-matched', 1, matching);
};

/** The kinds that have no faults of their own. */
type Faultless =
  Exclude<KindWithSubschemas, 'any' | 'one' | 'not' | 'contains' | 'decode' | 'call'> | KindWithoutVerdict;

const FAULTS: { readonly [Name in Exclude<KindName, Faultless>]: Explain<StepOf<Name>> } = {
  never(_, value, report) {
    const { key } = report;
    if (key === undefined) report.addShowing('not-allowed', undefined, value);
    else if (typeof key === 'number') report.add('unexpected-item', undefined, key);
    else report.add('unexpected-property', undefined, key).candidates = report.absentNames();
  },
  type(step, value, report) {
    const { types } = step;
    const isWide = report.run.wide?.has(value);
    if (isWide && holdsForWide(step, value, report.run)) return;
    report.add('wrong-type', types.length === 1 ? types[0] : types, isWide ? 'number' : typeNameOf(value));
  },
  values({ values, set }, value, report) {
    if (!set.has(value)) report.addShowing('wrong-value', values, value).candidates = values;
  },
  bound(step, value, report) {
    const { of, side, limit, exclusive } = step;
    const actual = measure(of, value);
    if (typeof limit !== 'number' || !Number.isFinite(actual)) {
      if (holdsForWide(step, actual, report.run)) return;
    } else if (actual === limit ? !exclusive : actual > limit === (side === 'min')) return;
    const fault = report.addShowing(MEASURES[of][side], limit, actual);
    if (of === 'value') fault.details = { exclusive };
  },
  multipleOf(step, value, report) {
    const holds = Number.isFinite(value) ? step.test(value) : holdsForWide(step, value, report.run);
    if (!holds) report.addShowing('not-multiple', step.divisor, value);
  },
  pattern({ pattern }, value, report) {
    if (!pattern.test(value)) report.addShowing('pattern-mismatch', pattern.source, value);
  },
  format({ name, test, isAsync }, value, report) {
    if (!formatPasses(test, isAsync, value, report.run)) report.addShowing('invalid-format', name, value);
  },
  unique(_, items, report) {
    const pair = findDuplicate(items, report.depth, report.run);
    if (pair) report.add('duplicate-items', 'unique items', pair);
  },
  required({ names, when }, object, report) {
    const { run } = report;
    if (when !== undefined && !hasMember(object, when, run)) return;
    for (const name of names) {
      if (report.isFull) return;
      if (hasMember(object, name, run)) continue;
      const fault = report.add('missing-property', name);
      if (when !== undefined) fault.details = { requiredBy: when };
    }
  },
  contains(step, items, report) {
    const { min, max } = step;
    const { depth } = report;
    let count = 0;
    forEachApplied(step, items, depth, (schema, item) => {
      if (planPasses(schema, item, depth + 1)) count++;
    });
    if (count < min) report.add('too-few-matches', min, count);
    else if (count > max) report.add('too-many-matches', max, count);
  },
  decode({ decoders, decode }, text, report) {
    if (decode(text) === undefined && decode(text, -1) !== undefined)
      report.addShowing('invalid-content', decoders.at(-1)?.name, text);
  },
  any: explainChoice,
  one: explainChoice,
  not({ schema }, value, report) {
    if (planPasses(schema, value, report.depth)) report.addShowing('forbidden-match', undefined, value);
  },
  call(step, value, report) {
    for (const issue of callKeyword(step, value, report.depth, report.run, planPasses) ?? []) {
      const {
        code = 'custom',
        message,
        exclusive = false,
        path = [],
        expected = step.value,
        actual = actualUnder(code, valueAt(value, path)),
      }: KeywordIssue = overlay(issue);
      const fault = report.addShowing(code, expected, actual, path);
      // Under these codes `actual` is a type or two positions, which tell nothing of a secret and which the message needs.
      if (code === 'wrong-type' || code === 'duplicate-items') fault.showsValue = actual === valueAt(value, path);
      fault.ownMessage = typeof message === 'string' ? message : undefined;
      if (code === 'too-small' || code === 'too-large') fault.details = { exclusive };
    }
  },
  wrongMode: ({ onlyFor }, _, report) => report.add(`${onlyFor}-only`),
  loop({ problem }) {
    throw problem;
  },
};

export function explanationOf(step: PlannedStep): Explain<PlannedStep> | undefined {
  return entryFor(FAULTS, step);
}
