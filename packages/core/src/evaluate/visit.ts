import { pointerStep } from '../json/pointer';
import type { Plan, PlannedStep } from '../plan/plan';

/** A subschema applied to a value, and the way there. Errors, annotations and output are read off visits. */
export class Visit {
  readonly instanceLocation: string;
  readonly keywordLocation: string;
  readonly depth: number;

  constructor(
    readonly plan: Plan,
    readonly data: unknown,
    readonly parent?: Visit,
    /** The parent's step that applies it. */
    readonly via?: PlannedStep,
    /** The member or item of the parent's value that it is about. */
    readonly key?: string | number,
  ) {
    if (!parent || !via) {
      this.instanceLocation = this.keywordLocation = '';
      this.depth = 0;
      return;
    }
    this.instanceLocation = key === undefined ? parent.instanceLocation : parent.instanceLocation + pointerStep(key);
    this.keywordLocation = parent.keywordLocation + (via.kind === 'reference' ? via.site.step : plan.node.step);
    this.depth = key === undefined ? parent.depth : parent.depth + 1;
  }
}
