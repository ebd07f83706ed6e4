// The steps by which a `mode` rejects marked values.

import { anyType, type PlannedSchema, type StepKind } from '../kind';
import type { ChoiceStep } from './choice';

export interface WrongModeStep {
  kind: 'wrongMode';
  onlyFor: 'read' | 'write';
}

/** Applies the `rejecting` form of each branch of a choice that the value fits. The verdict is the choice's. */
export interface RejectionsStep<Sub> {
  kind: 'rejections';
  choice: ChoiceStep<Sub>;
  schemas: readonly Sub[];
}

export const wrongModeKind: StepKind<WrongModeStep> = {
  types: anyType,
  lower: (_, rule) => rule.allowTypes(0),
  explain({ onlyFor }, _, report) {
    report.add(`${onlyFor}-only`);
  },
};

export const rejectionsKind: StepKind<RejectionsStep<PlannedSchema>> = {
  types: anyType,
  applicator: {
    target: 'value',
    when: 'onCondition',
    inForce: ({ choice, schemas }, value, depth, verdicts) =>
      verdicts
        .passingBranches(choice, value, depth)
        .flatMap((index) => (schemas[index] === choice.schemas[index] ? [] : [schemas[index] as PlannedSchema])),
  },
};
