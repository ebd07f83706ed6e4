import { anyType, type PlannedSchema, type StepKind } from '../kind';
import type { Trait } from '../parts';

export interface AllStep<Sub> {
  kind: 'all';
  schemas: readonly Sub[];
}

/** Like `all` of one schema, but `keywordLocation` goes on through the keyword rather than to where that schema stands. */
export interface ReferenceStep<Sub> {
  kind: 'reference';
  schema: Sub;
}

function unconditional<Step>(schemasOf: (step: Step) => readonly PlannedSchema[]): StepKind<Step> {
  return {
    types: anyType,
    applicator: { target: 'value', when: 'always', inForce: schemasOf },
    lower: (step, rule) => rule.addUnconditional(schemasOf(step)),
    describe(step, describer) {
      const lists = schemasOf(step).map(describer.traitsOf);
      return lists.includes(undefined) ? undefined : (lists as Trait[][]).flat();
    },
  };
}

export const allKind = /* @__PURE__ */ unconditional<AllStep<PlannedSchema>>(({ schemas }) => schemas);

export const referenceKind = /* @__PURE__ */ unconditional<ReferenceStep<PlannedSchema>>(({ schema }) => [schema]);
