import { anyType, type StepKind } from '../kind';

/** The schema that nothing passes. */
export interface NeverStep {
  kind: 'never';
}

export const neverKind: StepKind<NeverStep> = {
  types: anyType,
  lower: (_, rule) => rule.allowTypes(0),
  explain(_, value, report) {
    const { key } = report;
    if (key === undefined) report.addShowing('not-allowed', undefined, value);
    else if (typeof key === 'number') report.add('unexpected-item', undefined, key);
    else report.add('unexpected-property', undefined, key).candidates = report.absentNames();
  },
};
