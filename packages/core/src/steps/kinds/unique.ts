import { ARRAY } from '../../base/json';
import { findDuplicate } from '../../runtime/equality';
import type { StepKind } from '../kind';

/** No two items may be equal. */
export interface UniqueStep {
  kind: 'unique';
}

export const uniqueKind: StepKind<UniqueStep> = {
  types: () => ARRAY,
  lower: (step, rule) => rule.addToArray(step),
  explain(_, items, report) {
    const pair = findDuplicate(items, report.depth, report.verdicts.run);
    if (pair) report.add('duplicate-items', 'unique items', pair);
  },
  describe: (_, { phrases, trait }) => [trait('have', phrases.uniqueItems())],
};
