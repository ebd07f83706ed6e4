import { ARRAY, NUMBER, OBJECT, STRING } from '../../base/json';
import type { Phrases, Verb } from '../../base/phrases';
import { memberNames } from '../../runtime/equality';
import { countCodePoints } from '../../runtime/scalars';
import type { StepKind } from '../kind';

/** What a bound measures: a number, the code points of a string, the items of an array or the members of an object. */
export type Measure = 'value' | 'length' | 'items' | 'members';

export interface BoundStep {
  kind: 'bound';
  of: Measure;
  side: 'min' | 'max';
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

export function traitOfBound({ of, side, limit, exclusive }: BoundStep, phrases: Phrases): [Verb, string] {
  const [inclusive, strict] =
    side === 'min' ? (['at-least', 'greater-than'] as const) : (['at-most', 'less-than'] as const);
  const relation = of === 'value' && exclusive ? strict : inclusive;
  return [of === 'value' ? 'be' : 'have', phrases.amount(relation, String(limit), MEASURES[of].unit)];
}

export const boundKind: StepKind<BoundStep> = {
  types: ({ of }) => MEASURES[of].types,
  lower: (step, rule) => rule.addBound(step),
  explain(step, value, report) {
    const { of, side, limit } = step;
    const exclusive = of === 'value' && step.exclusive === true;
    const actual = measure(of, value);
    if (actual === limit ? !exclusive : actual > limit === (side === 'min')) return;
    const fault = report.addShowing(MEASURES[of][side], limit, actual);
    if (of === 'value') fault.details = { exclusive };
  },
  describe: (step, { phrases, trait }) => [trait(...traitOfBound(step, phrases))],
};
