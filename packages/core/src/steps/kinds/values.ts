import { previews } from '../../base/phrases';
import { ValueSet } from '../../runtime/value-set';
import { anyType, type StepKind } from '../kind';

/** The value must equal one of these. */
export interface ValuesStep {
  kind: 'values';
  values: readonly unknown[];
}

export interface PreparedValuesStep extends ValuesStep {
  set: ValueSet;
}

export const valuesKind: StepKind<PreparedValuesStep, ValuesStep> = {
  prepare: ({ kind, values }, { model }) => ({ kind, values, set: new ValueSet(values, model) }),
  types: anyType,
  lower: ({ set }, rule) => rule.allowValues(set),
  explain({ values, set }, value, report) {
    if (!set.has(value)) report.addShowing('wrong-value', values, value).candidates = values;
  },
  describe: ({ values }, { phrases, trait }) =>
    values.length > 0 ? [trait('be', phrases.list(previews(values, phrases), 'or'))] : undefined,
};
