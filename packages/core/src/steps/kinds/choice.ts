import { toPointer } from '../../base/pointer';
import { anyType, type PlannedSchema, type StepKind, type Verdicts } from '../kind';
import type { Trait } from '../parts';
import { traitOfPresence } from './required';

/** Branches of which at least one (`any`), or exactly one (`one`), must pass. */
export interface ChoiceStep<Sub> {
  kind: 'any' | 'one';
  schemas: readonly Sub[];
  /** In a `mode`: each branch as it also rejects marked values. Every branch that passes must pass this too. */
  rejecting?: readonly Sub[];
  /** In a `mode`: the plain branches. They decide where several pass because members are not required. */
  withoutMode?: readonly Sub[];
}

/** The branches that count for the verdict of a choice, at most `most` of them. */
export function matchingBranches(
  step: ChoiceStep<PlannedSchema>,
  value: unknown,
  depth: number,
  verdicts: Verdicts,
  most?: number,
): number[] {
  const { withoutMode } = step;
  const passing = verdicts.passingBranches(step, value, depth, withoutMode ? undefined : most);
  if (!withoutMode || passing.length < 2) return passing;
  const plain = passing.filter((index) => verdicts.passes(withoutMode[index] as PlannedSchema, value, depth));
  return plain.length === 1 ? plain : passing;
}

export const choiceKind: StepKind<ChoiceStep<PlannedSchema>> = {
  types: anyType,
  applicator: {
    target: 'value',
    when: 'ifPassing',
    inForce: (step, value, depth, verdicts) =>
      verdicts.passingBranches(step, value, depth).map((index) => step.schemas[index] as PlannedSchema),
  },
  lower: (step, rule) => rule.addChoice(step),
  cover({ schemas }, coverage) {
    for (const schema of schemas) coverage.addIf(schema, true, schema);
  },
  explain(step, value, report) {
    const matching = matchingBranches(step, value, report.depth, report.verdicts, step.kind === 'any' ? 1 : undefined);
    if (matching.length === 0) report.addShowing('none-matched', undefined, value);
    else if (matching.length > 1) report.add('several-matched', 1, matching);
  },
  describe({ kind, schemas }, describer) {
    const lists = kind === 'any' && schemas.length <= 10 ? schemas.map(describer.traitsOf) : [];
    const traits = lists.flatMap((list) => (list?.length === 1 ? list : []));
    const [first] = traits;
    const isAlike = ({ path, verb, isNegated }: Trait) =>
      verb === first?.verb && !isNegated && toPointer(path) === toPointer(first.path);
    if (!first || traits.length < lists.length || !traits.every(isAlike)) return undefined;
    const names = traits.flatMap((trait) => (trait.names?.length === 1 ? trait.names : []));
    if (names.length === traits.length) return [{ ...traitOfPresence(names, 'or', describer), path: first.path }];
    const objects = traits.map(({ object }) => object);
    return [{ ...describer.trait(first.verb, describer.phrases.list(objects, 'or')), path: first.path }];
  },
};
