import { type JsonObject, OBJECT } from '../../base/json';
import { hasMember } from '../../runtime/equality';
import { anyType, type PlannedSchema, type StepKind } from '../kind';

/** It cannot fail: if its schema passes, that annotates and evaluates. */
export interface ProbeStep<Sub> {
  kind: 'probe';
  schema: Sub;
}

/** The schema applies if the verdict of `condition` is `is`. */
export interface ConditionalStep<Sub> {
  kind: 'conditional';
  condition: Sub;
  is: boolean;
  schema: Sub;
}

/** The schema applies if the member of that name is present. */
export interface DependentStep<Sub> {
  kind: 'dependent';
  when: string;
  schema: Sub;
}

export const probeKind: StepKind<ProbeStep<PlannedSchema>> = {
  types: anyType,
  applicator: {
    target: 'value',
    when: 'ifPassing',
    inForce: ({ schema }, value, depth, verdicts) => (verdicts.passes(schema, value, depth) ? [schema] : []),
  },
  cover: ({ schema }, coverage) => coverage.addIf(schema, true, schema),
};

export const conditionalKind: StepKind<ConditionalStep<PlannedSchema>> = {
  types: anyType,
  applicator: {
    target: 'value',
    when: 'onCondition',
    inForce: ({ condition, is, schema }, value, depth, verdicts) =>
      verdicts.passes(condition, value, depth) === is ? [schema] : [],
  },
  lower: (step, rule) => rule.addConditional(step),
  cover: ({ condition, is, schema }, coverage) => coverage.addIf(condition, is, schema),
};

export const dependentKind: StepKind<DependentStep<PlannedSchema>> = {
  types: () => OBJECT,
  applicator: {
    target: 'value',
    when: 'onCondition',
    inForce: ({ when, schema }, object, _depth, { run }) =>
      hasMember(object as JsonObject, when, run) ? [schema] : [],
  },
  lower: (step, rule) => rule.addClause(step),
  cover: ({ when, schema }, coverage) => coverage.addIf(when, true, schema),
};
