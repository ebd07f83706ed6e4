import { NUMBER } from '../../base/json';
import { losslessDouble, type NumberCheck, numberHolds, numeralOf } from '../../runtime/numbers';
import { multipleTest } from '../../runtime/scalars';
import { numberTypes, type StepKind } from '../kind';

export interface MultipleOfStep {
  kind: 'multipleOf';
  /** With `exactNumbers` it may also be a `bigint` or an `ExactNumber`. */
  divisor: number;
}

export interface PreparedMultipleOfStep extends MultipleOfStep {
  /** For doubles. */
  test(value: number): boolean;
}

function exactCheck({ divisor }: MultipleOfStep): NumberCheck {
  return { test: 'multiple', operand: numeralOf(divisor) };
}

export const multipleOfKind: StepKind<PreparedMultipleOfStep, MultipleOfStep> = {
  prepare({ kind, divisor: given }, { model }) {
    const divisor = typeof given === 'number' ? given : (losslessDouble(numeralOf(given)) ?? given);
    const exactly = (value: number) => numberHolds(exactCheck({ kind, divisor }), value, model);
    return { kind, divisor, test: typeof divisor === 'number' ? multipleTest(divisor, model.isExact) : exactly };
  },
  types: (_, model) => numberTypes(model),
  lower(step, rule) {
    const isDouble = typeof step.divisor === 'number';
    if (isDouble) rule.addMultiple(step);
    const types = numberTypes(rule.model) & ~(isDouble ? NUMBER : 0);
    if (types) rule.addNumberCheck(types, exactCheck(step));
  },
  explain(step, value, report) {
    const holds = Number.isFinite(value) ? step.test(value) : numberHolds(exactCheck(step), value, report.verdicts.run);
    if (!holds) report.addShowing('not-multiple', step.divisor, value);
  },
  describe: ({ divisor }, { phrases, trait }) => [trait('be', phrases.multipleOf(String(divisor)))],
};
