import { anyType, type PlannedSchema, type StepKind } from '../kind';

export interface NotStep<Sub> {
  kind: 'not';
  schema: Sub;
}

export const notKind: StepKind<NotStep<PlannedSchema>> = {
  types: anyType,
  applicator: { target: 'value', when: 'never', inForce: () => [] },
  lower: (step, rule) => rule.addClause(step),
  explain({ schema }, value, report) {
    if (report.verdicts.passes(schema, value, report.depth)) report.addShowing('forbidden-match', undefined, value);
  },
  describe({ schema }, describer) {
    const [trait, ...more] = describer.traitsOf(schema) ?? [];
    return trait && more.length === 0 ? [{ ...trait, names: undefined, isNegated: !trait.isNegated }] : undefined;
  },
};
