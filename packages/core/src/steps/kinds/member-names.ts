import { OBJECT } from '../../base/json';
import { memberNames } from '../../runtime/equality';
import type { PlannedSchema, StepKind } from '../kind';

/** The name of each member must pass the schema. */
export interface MemberNamesStep<Sub> {
  kind: 'memberNames';
  schema: Sub;
}

export const memberNamesKind: StepKind<MemberNamesStep<PlannedSchema>> = {
  types: () => OBJECT,
  applicator: {
    target: 'derived',
    when: 'always',
    each({ schema }, object, _depth, _verdicts, apply) {
      for (const name of memberNames(object)) apply(schema, name, name);
    },
  },
  lower: (step, rule) => rule.addToObject(step),
};
