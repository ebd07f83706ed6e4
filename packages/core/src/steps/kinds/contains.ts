import { ARRAY } from '../../base/json';
import type { PlannedSchema, StepKind } from '../kind';

/** The number of items that pass the schema must lie between `min` and `max`. */
export interface ContainsStep<Sub> {
  kind: 'contains';
  schema: Sub;
  min: number;
  max: number;
  /** Whether the matching items count as evaluated. */
  evaluates: boolean;
}

export const containsKind: StepKind<ContainsStep<PlannedSchema>> = {
  types: () => ARRAY,
  applicator: {
    target: 'parts',
    when: 'ifPassing',
    each({ schema }, items: readonly unknown[], _depth, _verdicts, apply) {
      for (let index = 0; index < items.length; index++) apply(schema, items[index], index);
    },
  },
  lower: (step, rule) => rule.addClause(step),
  cover({ schema, evaluates }, coverage) {
    if (evaluates) coverage.addMatching(schema);
  },
  explain({ schema, min, max }, items: readonly unknown[], report) {
    let count = 0;
    const { verdicts, depth } = report;
    for (let index = 0; index < items.length; index++) {
      verdicts.enter(items, index, depth);
      if (verdicts.passes(schema, items[index], depth + 1)) count++;
    }
    if (count < min) report.add('too-few-matches', min, count);
    else if (count > max) report.add('too-many-matches', max, count);
  },
  describe({ schema, min, max }, { phrases, trait, statementOf }) {
    const statement = max === Infinity ? statementOf(schema) : undefined;
    if (statement === undefined) return undefined;
    return [trait('have', phrases.itemsThat(phrases.amount('at-least', String(min), 'item'), statement))];
  },
  annotation: ({ evaluates }, _, keys) => (evaluates ? keys : undefined),
};
