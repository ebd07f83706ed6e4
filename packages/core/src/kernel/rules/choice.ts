import { isChoice, isUnconditional, mergedSteps } from '../plan/closure';
import type { PlannedChoice, PlannedStep } from '../plan/planned-steps';
import { ANY, type TypeMask, typeIndex } from '../values/json';
import type { Dispatch } from './dispatch';
import { refTo } from './lowering';
import type { Rule } from './rule';

const MOST_NESTED_CHOICES = 50;

export interface Branch {
  /** Its position in the choice. */
  readonly index: number;
  readonly rule: Rule;
}

/** Branches of which at least one, or exactly one, must pass. */
export class Choice {
  readonly branches: readonly Branch[];
  readonly isExclusive: boolean;
  private readonly byType: (readonly Branch[])[] = [];
  /** How often it was tried on an object, before its dispatch was looked for. */
  uses = 0;
  /** What `dispatchOf` has found. Read it through that. */
  dispatch: Dispatch | null | undefined = undefined;

  constructor({ kind, schemas }: PlannedChoice) {
    this.branches = schemas.map((schema, index) => ({ index, rule: refTo(schema).rule }));
    this.isExclusive = kind === 'one';
    for (let type = 1; type < ANY; type *= 2) this.byType.push(this.branches.filter(({ rule }) => rule.types & type));
  }

  /** The branches that a value of this one type can pass. */
  candidates(type: TypeMask): readonly Branch[] {
    return this.byType[typeIndex(type)] as Branch[];
  }
}

export function choiceOf(step: PlannedChoice): Choice {
  const { totals } = step.plan.store;
  if (step.lowered === undefined) {
    try {
      if (++totals.openChoices % MOST_NESTED_CHOICES === 0) lowerChoicesInside(step);
      step.lowered = new Choice(step);
    } finally {
      totals.openChoices--;
    }
  }
  return step.lowered as Choice;
}

/** A choice needs the rules of its branches. Going from the innermost outwards keeps the call stack short. */
function lowerChoicesInside({ schemas }: PlannedChoice): void {
  const isOpen = (step: PlannedStep): step is PlannedChoice => isChoice(step) && step.lowered === undefined;
  const inside = mergedSteps(schemas, (step) => isOpen(step) || isUnconditional(step));
  for (const step of inside.filter(isOpen).reverse()) choiceOf(step);
}
