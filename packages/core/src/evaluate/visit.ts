import { pointerStep } from '../json/pointer';
import { type TypeMask, typeOf } from '../json/types';
import type { Plan, PlannedStep } from '../plan/plan';

/** A subschema applied to a value, and the way there. Errors, annotations and output are read off visits. */
export class Visit {
  readonly type: TypeMask;
  readonly instanceLocation: string = '';
  readonly keywordLocation: string = '';
  readonly depth: number = 0;
  /** The outermost visit of the same value, which keeps the keys for all of them. */
  private readonly owner: Visit = this;
  private knownKeys: string[] | undefined = undefined;

  constructor(
    readonly plan: Plan,
    readonly data: unknown,
    readonly parent?: Visit,
    /** The parent's step that applies it. */
    readonly via?: PlannedStep,
    /** The member or item of the parent's value that it is about. */
    readonly key?: string | number,
  ) {
    this.type = typeOf(data);
    if (parent === undefined || via === undefined) return;
    this.keywordLocation = parent.keywordLocation + (via.kind === 'reference' ? via.site.step : plan.node.step);
    if (key === undefined) {
      this.instanceLocation = parent.instanceLocation;
      this.depth = parent.depth;
      if (data === parent.data) this.owner = parent.owner;
    } else {
      this.instanceLocation =
        parent.instanceLocation + (via.kind === 'namedMembers' ? plan.stepTo(key) : pointerStep(key));
      this.depth = parent.depth + 1;
    }
  }

  /** The keys of a value that is an object. */
  get keys(): readonly string[] {
    this.owner.knownKeys ??= Object.keys(this.data as object);
    return this.owner.knownKeys;
  }
}
