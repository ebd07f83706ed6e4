// The texts of the schemas, as phrases get them. A phrase may have words of its own for any of them.

import type { Plan } from '../../../kernel/plan/plan';
import type { PlannedStep } from '../../../kernel/plan/planned-steps';
import { preview } from '../../../kernel/values/preview';
import { previewOfPattern } from '../../errors/step-traits';

function textsOfStep(step: PlannedStep): string[] {
  const quoted = (values: Iterable<unknown>) => [...values].map((value) => preview(value));
  switch (step.kind) {
    case 'format':
      return [preview(step.name)];
    case 'decode':
      return quoted(step.decoders.map(({ name }) => name));
    case 'pattern':
      return [previewOfPattern(step.pattern)];
    case 'remark':
      return [step.text];
    case 'call':
      return [String(step.keyword)];
    case 'namedMembers':
      return quoted(step.schemas.keys());
    case 'required':
      return quoted(step.when === undefined ? step.names : [step.when, ...step.names]);
    case 'values':
      return quoted(step.values);
    default:
      return [];
  }
}

/** Of the steps of one kind, or of all. */
export function schemaTextsOf(plans: ReadonlySet<Plan>, kind?: PlannedStep['kind']): string[] {
  const steps = [...plans].flatMap((plan) => plan.steps.filter((step) => kind === undefined || step.kind === kind));
  return [...new Set(steps.flatMap(textsOfStep))];
}
