import { ARRAY, NUMBER, OBJECT, STRING } from '../../base/json';
import type { Phrases, Verb } from '../../base/phrases';
import { memberNames } from '../../runtime/equality';
import { losslessDouble, type NumberCheck, numberHolds, numeralOf } from '../../runtime/numbers';
import { countCodePoints } from '../../runtime/scalars';
import { numberTypes, type StepKind } from '../kind';

/** What a bound measures: a number, the code points of a string, the items of an array or the members of an object. */
export type Measure = 'value' | 'length' | 'items' | 'members';

export interface BoundStep {
  kind: 'bound';
  of: Measure;
  side: 'min' | 'max';
  /** With `exactNumbers` it may also be a `bigint` or an `ExactNumber`. */
  limit: number;
  /** For the measure `'value'` alone. */
  exclusive?: boolean;
}

const MEASURES = {
  value: { types: NUMBER, unit: undefined, min: 'too-small', max: 'too-large' },
  length: { types: STRING, unit: 'character', min: 'too-short', max: 'too-long' },
  items: { types: ARRAY, unit: 'item', min: 'too-few-items', max: 'too-many-items' },
  members: { types: OBJECT, unit: 'property', min: 'too-few-properties', max: 'too-many-properties' },
} as const;

function measure(of: Measure, value: never): number {
  if (of === 'value') return value;
  return of === 'length' ? countCodePoints(value) : (of === 'items' ? (value as unknown[]) : memberNames(value)).length;
}

function traitOfBound({ of, side, limit, exclusive }: BoundStep, phrases: Phrases): [Verb, string] {
  const [inclusive, strict] =
    side === 'min' ? (['at-least', 'greater-than'] as const) : (['at-most', 'less-than'] as const);
  const relation = of === 'value' && exclusive ? strict : inclusive;
  return [of === 'value' ? 'be' : 'have', phrases.amount(relation, String(limit), MEASURES[of].unit)];
}

function exactCheck({ side, limit, exclusive }: BoundStep): NumberCheck {
  return { test: !exclusive ? side : side === 'min' ? 'above' : 'below', operand: numeralOf(limit) };
}

export const boundKind: StepKind<BoundStep> = {
  prepare: ({ kind, of, side, limit, exclusive }) => {
    const asDouble =
      typeof limit === 'number' ? limit : of === 'value' ? losslessDouble(numeralOf(limit)) : Number(limit);
    return { kind, of, side, limit: asDouble ?? limit, exclusive: of === 'value' && exclusive === true };
  },
  types: ({ of }, model) => (of === 'value' ? numberTypes(model) : MEASURES[of].types),
  lower(step, rule) {
    const isDouble = typeof step.limit === 'number';
    if (isDouble) rule.addBound(step);
    const types = step.of === 'value' ? numberTypes(rule.model) & ~(isDouble ? NUMBER : 0) : 0;
    if (types) rule.addNumberCheck(types, exactCheck(step));
  },
  explain(step, value, report) {
    const { of, side, limit, exclusive } = step;
    const actual = measure(of, value);
    if (typeof limit !== 'number' || !Number.isFinite(actual)) {
      if (numberHolds(exactCheck(step), actual, report.verdicts.run)) return;
    } else if (actual === limit ? !exclusive : actual > limit === (side === 'min')) return;
    const fault = report.addShowing(MEASURES[of][side], limit, actual);
    if (of === 'value') fault.details = { exclusive };
  },
  describe: (step, { phrases, trait }) => [trait(...traitOfBound(step, phrases))],
};
