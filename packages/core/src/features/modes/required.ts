import { isChoice, mergedSteps } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedStep, PreparedStep, StepOf } from '../../kernel/plan/planned-steps';
import { remember } from '../../kernel/plan/store';
import { possibleSteps } from '../walking/possible';
import { isMarked, markingPlansFor, reachesRequired } from './marks';
import { type Alternative, NO_SURROUNDINGS, type Surroundings } from './surroundings';
import { auxiliary, branchesInMode, testFor } from './variants';

/** A member is exempt from `required` exactly when a subschema in force for the object marks it. */
export function requiredInMode(step: StepOf<'required'>, around: Surroundings): PreparedStep[] {
  const { when } = step;
  const alternatives = around.alternatives();
  const always: string[] = [];
  const sometimes: PreparedStep[] = [];
  for (const name of step.names) {
    if (marks(around.steps, name)) continue;
    const marking = alternatives.filter(({ schema }) => marks(possibleSteps(schema), name));
    if (marking.length === 0) {
      always.push(name);
      continue;
    }
    const requirement: PreparedStep = { kind: 'required', names: [name], when };
    const schema = auxiliary(step, around, () => [requirement]);
    const exemption = exemptionOf(name, marking, step, around, true);
    const condition = auxiliary(step, around, () => [{ kind: 'any', schemas: [schema, exemption] }]);
    sometimes.push({ kind: 'conditional', condition, is: false, schema });
  }
  return [{ kind: 'required', names: always, when }, ...sometimes];
}

function marks(steps: readonly PlannedStep[], name: string): boolean {
  return markingPlansFor(steps, name).some(isMarked);
}

/** A plan that an object passes if one of some alternatives is in force for it, and marks the name. */
function exemptionOf(
  name: string,
  marking: readonly Alternative[],
  served: PlannedStep,
  around: Surroundings,
  isOutermost: boolean,
): Plan {
  function marksThrough(alternative: Alternative): Plan {
    const test = testFor(alternative, served, around);
    const steps = mergedSteps([alternative.schema]);
    if (marks(steps, name)) return test;
    const inside = reachesRequired(alternative.schema) ? around.inside(alternative) : NO_SURROUNDINGS;
    const owners = [alternative.schema, served.plan, ...around.anchor];
    const nested = remember(`exemption ${JSON.stringify(name)} ${inside.key}`, owners, () => {
      const open = inside.alternatives(steps).filter(({ schema }) => marks(possibleSteps(schema), name));
      return exemptionOf(name, open, served, around.inside(alternative), false);
    });
    return auxiliary(served, around, () => [{ kind: 'all', schemas: [test, nested] }]);
  }

  // If no branch fits, the object fails anyway, and its errors must not also ask for a member that may be forbidden.
  function noneFits(step: PlannedStep): Plan[] {
    if (!isOutermost || !isChoice(step)) return [];
    const schema = auxiliary(served, around, () => [{ kind: 'any', schemas: branchesInMode(step, around) }]);
    return [auxiliary(served, around, () => [{ kind: 'not', schema }])];
  }

  const exemption = auxiliary(served, around, () => {
    const steps = [...new Set(marking.map(({ step }) => step))];
    return [{ kind: 'any', schemas: [...marking.map(marksThrough), ...steps.flatMap(noneFits)] }];
  });
  // It asks for verdicts a second time, which doubles the work at each level where it is nested.
  exemption.isJunction = true;
  return exemption;
}
