import type { Plan } from '../../kernel/plan/plan';
import type { PlannedStep } from '../../kernel/plan/planned-steps';
import { pointerStep, toPointer } from '../../kernel/values/pointer';

/** What `keywordLocation` gains when the schema around a plan applies it. */
export function relativePointerOf({ plain, origin }: Plan): string {
  return plain.isInline ? '' : toPointer(origin.path);
}

/** The pointer from a step's schema to its keyword. */
export function pointerToKeyword({ keyword }: PlannedStep): string {
  return keyword === undefined ? '' : pointerStep(keyword);
}

/** What `keywordLocation` gains when a step applies one of its subschemas. */
export function pointerThrough(step: PlannedStep, subschema: Plan): string {
  return step.kind === 'reference' ? pointerToKeyword(step) : relativePointerOf(subschema);
}
