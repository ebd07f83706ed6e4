// A step for the unevaluated, as one for the members or items that nothing beside it could evaluate.

import type { Allowance } from '../allowance';
import { greatest } from '../collections';
import { possibleSubsOf, type StepOf, type Sub, type SubStep, stepsBelow, stepsOfKind, subOf } from '../subschemas';

function otherItems(schema: Sub, beside: readonly SubStep[]): SubStep | undefined {
  const mayCoverAll = (step: SubStep) =>
    step.kind === 'items' ||
    (step.kind === 'contains' && step.evaluates) ||
    (step.kind === 'unevaluated' && step.of === 'items');
  if (beside.some(mayCoverAll)) return undefined;
  return {
    kind: 'items',
    from: greatest(stepsOfKind(beside, 'positions').map(({ schemas }) => schemas.length)),
    schema,
  };
}

function otherMembers(schema: Sub, beside: readonly SubStep[], allowance: Allowance): SubStep | undefined {
  const mayCoverAll = (step: SubStep) =>
    step.kind === 'otherMembers' || (step.kind === 'unevaluated' && step.of === 'members');
  const listed = stepsOfKind(beside, 'namedMembers').map(({ schemas }) => schemas);
  if (beside.some(mayCoverAll) || !listed.every(({ size }) => allowance.affords(size))) return undefined;
  const names = new Set(listed.flatMap((schemas) => [...schemas.keys()]));
  const patterns = stepsOfKind(beside, 'matchingMembers').map(({ pattern }) => pattern);
  return { kind: 'otherMembers', names, patterns, schema };
}

function replaced(steps: readonly SubStep[], step: StepOf<'unevaluated'>, allowance: Allowance): SubStep[] {
  const others = steps.filter((each) => each !== step);
  function restBeside(inForce: readonly SubStep[]): SubStep[] {
    const beside = stepsBelow([{ steps: inForce }], possibleSubsOf, allowance);
    const rest = beside && (step.of === 'items' ? otherItems : otherMembers)(step.schema, beside, allowance);
    return rest ? [rest] : [];
  }
  const choice = stepsOfKind(others, 'one')[0];
  if (!choice) return [...others, ...restBeside(others)];
  // Just one branch passes, so what only the others evaluate is left over.
  const common = others.filter((each) => each !== choice);
  const schemas = choice.schemas.map((schema) => {
    const branch: SubStep = { kind: 'reference', schema };
    return subOf(branch, ...restBeside([...common, branch]));
  });
  return [...common, { kind: 'one', schemas }];
}

export function withoutUnevaluated(steps: readonly SubStep[], allowance: Allowance): readonly SubStep[] {
  return stepsOfKind(steps, 'unevaluated').reduce((left, step) => replaced(left, step, allowance), steps);
}
