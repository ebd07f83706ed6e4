import { NUMBER } from '../../base/json';
import { multipleTest } from '../../runtime/scalars';
import type { StepKind } from '../kind';

export interface MultipleOfStep {
  kind: 'multipleOf';
  divisor: number;
}

export interface PreparedMultipleOfStep extends MultipleOfStep {
  test(value: number): boolean;
}

export const multipleOfKind: StepKind<PreparedMultipleOfStep, MultipleOfStep> = {
  prepare: ({ kind, divisor }) => ({ kind, divisor, test: multipleTest(divisor) }),
  types: () => NUMBER,
  lower: (step, rule) => rule.addMultiple(step),
  explain({ divisor, test }, value, report) {
    if (!test(value)) report.addShowing('not-multiple', divisor, value);
  },
  describe: ({ divisor }, { phrases, trait }) => [trait('be', phrases.multipleOf(String(divisor)))],
};
