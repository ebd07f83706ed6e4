import type { AnnotationRule } from '../dialect/keyword';
import type { SchemaError } from '../exceptions';
import { pointerStep } from '../json/pointer';
import type { TypeMask } from '../json/types';
import { encodeFragment } from '../json/uri';
import type { SchemaNode } from '../registry/node';
import type { Edge } from '../rules/rule';
import type { KeywordCall } from '../runtime/extensions';
import { canAnnotate, closureOf } from './closure';
import { planAnnotations, planSteps } from './keywords';
import { stepsInMode, type Twin } from './mode';
import type { Planner } from './planner';
import type { Scope } from './scope';
import type { PlannedSchema, Step } from './steps';

/** A keyword in a schema, or with no keyword the schema itself. */
export class Site {
  /** The messages of a type step, by the index of the type that it was given. */
  typeMessages: string[] | undefined = undefined;
  private knownStep: string | undefined = undefined;
  private knownLocation: string | undefined = undefined;

  constructor(
    readonly node: SchemaNode,
    readonly keyword: string | undefined,
  ) {}

  /** The pointer from the schema to the keyword. */
  get step(): string {
    this.knownStep ??= this.keyword === undefined ? '' : pointerStep(this.keyword);
    return this.knownStep;
  }

  get location(): string {
    this.knownLocation ??= this.node.location + encodeFragment(this.step);
    return this.knownLocation;
  }
}

/** Steps that only the planner makes: from a keyword's `validate` and `onlyFor`, and for a loop behind a condition. */
type ImpliedStep =
  | { kind: 'call'; call: KeywordCall<Plan> }
  | { kind: 'marked' | 'wrongMode'; onlyFor: 'read' | 'write' }
  | { kind: 'broken'; problem: SchemaError };

export type BareStep = (Step<Plan> | (ImpliedStep & { keyword?: undefined })) & {
  /** In a twin: the step applies a subschema a second time, only to reject marked values. */
  readonly isRepeat?: boolean;
  /** In a twin: the plain choice, which decides where several branches pass only because members are not required. */
  readonly unwaived?: StepOf<'any' | 'one'>;
};

export type PlannedStep = BareStep & {
  readonly site: Site;
  /** The types of value that it can fail, or applies subschemas to. */
  readonly on: TypeMask;
  /** Whether it applies subschemas that must all pass. */
  readonly isConjunction: boolean;
};
export type StepOf<Kind extends PlannedStep['kind']> = PlannedStep & { kind: Kind };

export type ChoiceStep = StepOf<'any' | 'one'>;

export interface PlannedAnnotation {
  readonly site: Site;
  readonly keyword: string;
  readonly value: unknown;
  readonly on: TypeMask;
  readonly rule: AnnotationRule | undefined;
}

/** What one subschema means in one dynamic scope. Its steps are worked out on first use. */
export class Plan implements PlannedSchema {
  /** The way to its rule, for those who want its verdict alone. */
  edge: Edge | undefined = undefined;
  /** Its twins that heed the `mode`. */
  twins: Map<string, Plan> | undefined = undefined;

  private knownKey: string | number | undefined = undefined;
  private knownKeyStep = '';
  private knownSteps: PlannedStep[] | undefined = undefined;
  private knownMergedSteps: PlannedStep[] | undefined = undefined;
  private knownAnnotatingSteps: PlannedStep[] | undefined = undefined;
  private knownAnnotations: PlannedAnnotation[] | undefined = undefined;

  constructor(
    readonly planner: Planner,
    readonly id: number,
    readonly node: SchemaNode,
    readonly scope: Scope,
    private readonly twin: Twin | undefined,
  ) {}

  get location(): string {
    return this.node.location;
  }

  /** `pointerStep`, remembered: the schema of a named member is nearly always given the same key. */
  stepTo(key: string | number): string {
    if (key !== this.knownKey) {
      this.knownKey = key;
      this.knownKeyStep = pointerStep(key);
    }
    return this.knownKeyStep;
  }

  get steps(): readonly PlannedStep[] {
    this.knownSteps ??= this.twin ? stepsInMode(this.twin) : planSteps(this);
    return this.knownSteps;
  }

  /** Its steps, and those of all that it applies unconditionally. */
  get mergedSteps(): readonly PlannedStep[] {
    this.knownMergedSteps ??= [...closureOf([this])].flatMap((plan) => plan.steps);
    return this.knownMergedSteps;
  }

  get annotatingSteps(): readonly PlannedStep[] {
    this.knownAnnotatingSteps ??= this.steps.filter(canAnnotate);
    return this.knownAnnotatingSteps;
  }

  get annotations(): readonly PlannedAnnotation[] {
    this.knownAnnotations ??= planAnnotations(this.node);
    return this.knownAnnotations;
  }
}
