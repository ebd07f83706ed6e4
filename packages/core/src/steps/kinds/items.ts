import { ARRAY } from '../../base/json';
import type { ChildApplicator, PlannedSchema, StepKind } from '../kind';

/** Each schema is for the item at its position. */
export interface PositionsStep<Sub> {
  kind: 'positions';
  schemas: readonly Sub[];
}

/** For every item from an index on. */
export interface ItemsStep<Sub> {
  kind: 'items';
  from: number;
  schema: Sub;
}

function byIndex<Step>(forIndex: (step: Step, index: number) => PlannedSchema | undefined): ChildApplicator<Step> {
  return {
    target: 'parts',
    when: 'always',
    forKey: (step, key) => (typeof key === 'number' ? forIndex(step, key) : undefined),
    each(step, items: readonly unknown[], _depth, _verdicts, apply) {
      for (let index = 0; index < items.length; index++) {
        const schema = forIndex(step, index);
        if (schema) apply(schema, items[index], index);
      }
    },
  };
}

export const positionsKind: StepKind<PositionsStep<PlannedSchema>> = {
  types: () => ARRAY,
  applicator: byIndex(({ schemas }, index) => schemas[index]),
  lower: (step, rule) => rule.addToArray(step),
  cover: ({ schemas }, coverage) => coverage.addLeading(schemas.length),
  annotation: (_, items, keys) => (keys.length < (items as unknown[]).length ? keys.length - 1 : true),
};

export const itemsKind: StepKind<ItemsStep<PlannedSchema>> = {
  types: () => ARRAY,
  applicator: byIndex(({ from, schema }, index) => (index >= from ? schema : undefined)),
  lower: (step, rule) => rule.addToArray(step),
  cover: (_, coverage) => coverage.addEverything(),
  annotation: () => true,
};
