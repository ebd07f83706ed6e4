import { blameKeyword, type SchemaPlace } from '../base/exceptions';
import type { Schema, TypeMask } from '../base/json';
import { pointerStep } from '../base/pointer';
import type { AnnotationRule } from '../schema/keyword';
import type { Applicator, PlannedSchema, StepSite } from '../steps/kind';
import { type AnyStepKind, type ImpliedStep, kindNamed, type PreparedStep, type Step } from '../steps/table';
import type { PlanStore } from './store';

/** Where a plan comes from, as far as errors and annotations tell of that. */
export interface Origin {
  readonly schema: Schema;
  readonly location: string;
  /** The pointer from the schema around it. */
  readonly relativePointer: string;
  place(keyword?: string): SchemaPlace;
}

/** A step in its plan. */
export type PlannedStep = PreparedStep<Plan> & {
  readonly plan: Plan;
  /** Undefined for the step of a schema that is `false`. */
  readonly keyword: string | undefined;
  readonly meaning: AnyStepKind;
  readonly applicator: Applicator<PreparedStep<PlannedSchema>> | undefined;
  /** The types of value that it can fail, or applies subschemas to. */
  readonly on: TypeMask;
  /** A place for `rules/` to keep what it makes of the step. */
  lowered: unknown;
};

export type StepOf<Kind extends PlannedStep['kind']> = PlannedStep & { kind: Kind };

export type PlannedChoice = StepOf<'any' | 'one'>;

export interface PlannedAnnotation {
  readonly keyword: string;
  readonly value: unknown;
  /** The absolute location of the keyword that it comes from. */
  readonly location: string;
  readonly on: TypeMask;
  readonly rule: AnnotationRule | undefined;
  /** The rule of the keyword that `rule.exampleFor` names. */
  readonly exampleRule: AnnotationRule | undefined;
}

/** What one subschema means, as a list of steps that is worked out on first use. */
export abstract class Plan implements PlannedSchema {
  readonly id: number;
  /**
   * Whether it is reached in more than one way and has references of its own. Every cycle and every exponential fan-out
   * runs through such a plan, so only these need guards.
   */
  isJunction = false;
  /** For a variant that a `mode` has made: the plan that it is a variant of. */
  plain: Plan = this;
  /** A place for `rules/` to keep what it makes of the plan. */
  lowered: unknown = undefined;
  private knownSteps: readonly PlannedStep[] | undefined = undefined;

  constructor(
    readonly store: PlanStore,
    readonly origin: Origin,
    cost = 1,
  ) {
    this.id = store.admit(cost);
  }

  get location(): string {
    return this.origin.location;
  }

  /** What `keywordLocation` gains when the schema around it applies it. */
  get relativePointer(): string {
    return this.origin.relativePointer;
  }

  get steps(): readonly PlannedStep[] {
    this.knownSteps ??= this.planSteps();
    return this.knownSteps;
  }

  get annotations(): readonly PlannedAnnotation[] {
    return [];
  }

  protected abstract planSteps(): readonly PlannedStep[];
}

/**
 * Every step gets the fields that are optional in some kind, so that a polluted prototype cannot supply one and V8
 * sees few shapes.
 */
function blankStep(plan: Plan, kind: string) {
  const meaning = kindNamed(kind);
  return {
    kind,
    plan,
    keyword: undefined,
    meaning,
    applicator: meaning.applicator,
    on: 0,
    lowered: undefined,
    schema: undefined,
    schemas: undefined,
    when: undefined,
    exclusive: undefined,
    integersAsWritten: undefined,
    advise: undefined,
    rejecting: undefined,
    withoutMode: undefined,
  };
}

/** Makes a step, as a keyword wrote it, part of a plan. */
export function placeStep(plan: Plan, given: Step<Plan> | ImpliedStep<Plan>, keyword: string | undefined): PlannedStep {
  const step = Object.assign(blankStep(plan, given.kind), given, { keyword });
  const site: StepSite | undefined = step.meaning.prepare && {
    model: plan.store.model,
    blame: (label, cause) => blameKeyword(keyword + label, plan.origin.place(keyword), cause),
  };
  return withTypes(site ? Object.assign(step, step.meaning.prepare?.(step, site)) : step);
}

/** The same for a step that is prepared already, such as a changed copy of another plan's. */
export function restateStep(plan: Plan, prepared: PreparedStep<Plan>, keyword: string | undefined): PlannedStep {
  const blank = blankStep(plan, prepared.kind);
  const { meaning, applicator } = blank;
  return withTypes(Object.assign(blank, prepared, { plan, keyword, meaning, applicator, lowered: undefined }));
}

function withTypes(step: { on: TypeMask; meaning: AnyStepKind; plan: Plan }): PlannedStep {
  step.on = step.meaning.types(step as PlannedStep, step.plan.store.model);
  return step as PlannedStep;
}

/** The pointer from a step's schema to its keyword. */
export function pointerToKeyword({ keyword }: PlannedStep): string {
  return keyword === undefined ? '' : pointerStep(keyword);
}

/** What `keywordLocation` gains when a step applies one of its subschemas. */
export function pointerThrough(step: PlannedStep, subschema: Plan): string {
  return step.kind === 'reference' ? pointerToKeyword(step) : subschema.relativePointer;
}

/** A subschema that is in no document. It holds steps on behalf of a keyword, and leaves no trace in any location. */
export class InlinePlan extends Plan {
  constructor(
    store: PlanStore,
    origin: Origin,
    private readonly makeSteps: (plan: Plan) => readonly PlannedStep[],
  ) {
    super(store, origin);
  }

  override get relativePointer(): string {
    return '';
  }

  protected planSteps(): readonly PlannedStep[] {
    return this.makeSteps(this);
  }
}
