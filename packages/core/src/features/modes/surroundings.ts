import { closureOf, isUnconditional } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import { type PlannedStep, subschemasOf } from '../../kernel/plan/planned-steps';
import { describesValue, reachesMark } from '../walking/possible';

/** A subschema that is in force for some values only. */
export interface Alternative {
  readonly schema: Plan;
  /** The step that applies it. */
  readonly step: PlannedStep;
}

/** What stands for a whole choice or condition: once one of its outcomes is taken, the others have no say. */
function questionOf(step: PlannedStep): Plan {
  return step.kind === 'conditional' ? step.condition : (subschemasOf(step)[0] as Plan);
}

function hasMarksBelow(step: PlannedStep): boolean {
  return !isUnconditional(step) && subschemasOf(step).some(reachesMark);
}

/** The plain plans that are known to be in force for a value, as far as they have marks that could exempt its members. */
export class Surroundings {
  readonly steps: readonly PlannedStep[];
  /** Equal surroundings have equal keys. */
  readonly key: string;
  /** One of their plans that belongs to a schema given as a value, if any does. What depends on them is kept with it. */
  readonly anchor: readonly Plan[];

  constructor(
    private readonly plans: readonly Plan[],
    private readonly answered: readonly Plan[],
  ) {
    this.steps = plans.flatMap(({ steps }) => steps.filter(hasMarksBelow));
    this.key = `${plans.map(({ id }) => id).sort()} ${answered.map(({ id }) => id).sort()}`;
    this.anchor = [...plans, ...answered].filter(({ store }) => store.shared).slice(0, 1);
  }

  static of(plans: readonly Plan[]): Surroundings {
    return NO_SURROUNDINGS.with(plans);
  }

  /** The surroundings inside an alternative, which rules out the other outcomes even if it has no marks itself. */
  inside({ schema, step }: Alternative): Surroundings {
    const matters = this.steps.some((other) => describesValue(other) && questionOf(other) === questionOf(step));
    return this.with([schema], matters ? [questionOf(step)] : []);
  }

  /** The alternatives that are still open among some of the steps. */
  alternatives(steps = this.steps): Alternative[] {
    return steps
      .filter((step) => describesValue(step) && !isUnconditional(step) && !this.answered.includes(questionOf(step)))
      .flatMap((step) => subschemasOf(step).flatMap((schema) => (reachesMark(schema) ? [{ schema, step }] : [])));
  }

  private with(more: readonly Plan[], answered: readonly Plan[] = []): Surroundings {
    const added = [...closureOf(more.filter(reachesMark))].filter(({ steps }) => steps.some(hasMarksBelow));
    if (added.length + answered.length === 0) return this;
    return new Surroundings([...new Set([...this.plans, ...added])], [...new Set([...this.answered, ...answered])]);
  }
}

export const NO_SURROUNDINGS = /* @__PURE__ */ new Surroundings([], []);
