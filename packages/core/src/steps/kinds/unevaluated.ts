import { ARRAY, type JsonObject, OBJECT } from '../../base/json';
import type { PlannedSchema, StepKind } from '../kind';

/** For the members or items that nothing else in force in the step's schema evaluates. */
export interface UnevaluatedStep<Sub> {
  kind: 'unevaluated';
  of: 'members' | 'items';
  schema: Sub;
}

export const unevaluatedKind: StepKind<UnevaluatedStep<PlannedSchema>> = {
  types: ({ of }) => (of === 'members' ? OBJECT : ARRAY),
  applicator: {
    target: 'parts',
    when: 'always',
    each(step, value: JsonObject, depth, verdicts, apply) {
      for (const key of verdicts.unevaluatedKeys(step, value, depth)) apply(step.schema, value[key], key);
    },
  },
  lower: (step, rule) => rule.addUnevaluated(step),
  cover: (_, coverage) => coverage.addEverything(),
  annotation: ({ of }, _, keys) => (of === 'members' ? keys : true),
};
