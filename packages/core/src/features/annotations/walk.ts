import { Warming } from '../../generator/warming';
import { isUnconditional, mergedSteps } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import { type PlannedStep, type StepOf, subschemasOf } from '../../kernel/plan/planned-steps';
import { type PlanQuery, reaches } from '../../kernel/plan/reaches';
import { remember } from '../../kernel/plan/store';
import { type Choice, choiceOf } from '../../kernel/rules/choice';
import { type RuleRef, refTo } from '../../kernel/rules/lowering';
import { ANY, type TypeMask } from '../../kernel/values/json';
import { pointerStep } from '../../kernel/values/pointer';
import type { Run } from '../../kernel/values/run';
import { pointerThrough } from '../walking/locations';
import { canAnnotate } from '../walking/possible';
import { type PlannedAnnotation, plannedAnnotationsOf } from './planned';

/** Beyond this many, the subschemas that a plan applies unconditionally are not written into its own walk. */
const MOST_INLINED = 64;
/** Beyond this many, they are not left to loop over an object's keys each by itself. */
const MOST_LOOPS = 32;

/** An annotation, and the pointer to its keyword from the schema of the walk. */
export interface LocatedAnnotation {
  readonly annotation: PlannedAnnotation;
  readonly pointer: string;
}

/** The way from one walk into another. `pointer` is what `keywordLocation` gains. */
export interface Descent {
  readonly pointer: string;
  readonly walk: AnnotationWalk;
}

/** The descents into the subschemas of a step, without those that have nothing to collect. */
export type Descents = (subschema: Plan) => Descent | undefined;

/** The common steps have a form of their own. Any other is asked through its kind. */
export type AnnotationAction = { readonly on: TypeMask } & (
  | { kind: 'always'; descent: Descent }
  | { kind: 'named'; descents: ReadonlyMap<string, Descent> }
  | { kind: 'unnamed'; step: StepOf<'unnamedMembers'>; descent: Descent }
  | { kind: 'items'; from: number; descent: Descent }
  | { kind: 'conditional'; condition: RuleRef; is: boolean; descent: Descent }
  | { kind: 'choice'; choice: Choice; descents: readonly (Descent | undefined)[] }
  | { kind: 'general'; step: PlannedStep; descents: Descents }
);

/**
 * What a walk has met, three entries for each descent: the descent, the key that it took or undefined, and the index at
 * which the entries inside it end. It holds nothing of the data but keys, so annotations can be read off it later.
 */
export type Trace = unknown[];

export interface AnnotateJob {
  readonly trace: Trace;
  readonly run: Run;
  /** The descents into walks that have actions, which is the measure of its work. */
  descents: number;
  /** Throws if the walk is too deep, or has done far more work than the data explains. */
  guard(depth: number): void;
}

export type AnnotationFunction = (value: unknown, depth: number, job: AnnotateJob) => void;

/** How to collect the annotations of a plan from a value that passes it. */
export class AnnotationWalk extends Warming<AnnotationFunction> {
  /** The annotations that come before any action and hold for every value. */
  readonly leading: LocatedAnnotation[] = [];
  readonly actions: AnnotationAction[] = [];
  /** The types for which there is any action. */
  on: TypeMask = 0;
  isGuarded = false;
}

/** Makes the walks that collect all annotations, or those of some keywords. */
export class AnnotationLowering {
  private readonly query: PlanQuery;

  constructor(
    private readonly run: Run,
    private readonly only: readonly string[] | undefined,
  ) {
    this.query = {
      name: `annotates ${JSON.stringify(only)}`,
      isFoundIn: (plan) => this.annotationsOf(plan).length > 0,
      follows: canAnnotate,
    };
  }

  /** Undefined if there is nothing to collect in or below the plan. */
  descentInto(plan: Plan, pointer: string): Descent | undefined {
    if (!reaches(plan, this.query)) return undefined;
    return new LazyDescent(pointer, () => remember(`walk that ${this.query.name}`, [plan], () => this.lower(plan)));
  }

  /** A descent that collects nothing itself, for a schema that fails. */
  passageThrough(pointer: string): Descent {
    return { pointer, walk: new AnnotationWalk() };
  }

  private annotationsOf(plan: Plan): readonly PlannedAnnotation[] {
    const annotations = plannedAnnotationsOf(plan);
    const { only } = this;
    if (!only) return annotations;
    return annotations.filter(
      ({ keyword, rule }) => only.includes(keyword) || only.includes(rule?.exampleFor as string),
    );
  }

  private lower(root: Plan): AnnotationWalk {
    const walk = new AnnotationWalk();
    const isWide = mergedSteps([root]).filter(({ kind }) => kind === 'namedMembers').length > MOST_LOOPS;
    const { run } = this;
    let inlined = 0;
    const add = (plan: Plan, pointer: string): void => {
      walk.isGuarded ||= plan.isJunction || plan.plain.isJunction;
      for (const annotation of this.annotationsOf(plan)) this.addAnnotation(walk, annotation, pointer);
      for (const step of plan.steps.filter(canAnnotate)) {
        const descents = (subschema: Plan) => this.descentInto(subschema, pointer + pointerThrough(step, subschema));
        for (const subschema of isUnconditional(step) ? subschemasOf(step) : []) {
          const descent = descents(subschema);
          if (descent && (inlined++ < MOST_INLINED || (isWide && isShallow(subschema))))
            add(subschema, descent.pointer);
          else if (descent) walk.actions.push({ kind: 'always', on: ANY, descent });
        }
        if (!isUnconditional(step) && subschemasOf(step).some((subschema) => reaches(subschema, this.query)))
          walk.actions.push(
            isWide || run.startPlaces || run.inheritedValue
              ? generalAction(step, descents)
              : this.actionOf(step, descents),
          );
      }
    };
    add(root, '');
    for (const { on } of walk.actions) walk.on |= on;
    return walk;
  }

  private addAnnotation(walk: AnnotationWalk, annotation: PlannedAnnotation, base: string): void {
    const { on, keyword } = annotation;
    const located = { annotation, pointer: base + pointerStep(keyword) };
    if (on === ANY && walk.actions.length === 0) {
      walk.leading.push(located);
    } else {
      const descent = this.passageThrough('');
      descent.walk.leading.push(located);
      walk.actions.push({ kind: 'always', on, descent });
    }
  }

  private actionOf(step: PlannedStep, descents: Descents): AnnotationAction {
    const { on } = step;
    const only = (schema: Plan) => descents(schema) as Descent;
    switch (step.kind) {
      case 'namedMembers': {
        const named = [...step.schemas].map(([name, schema]) => [name, descents(schema)] as const);
        return { kind: 'named', on, descents: new Map(named.filter(([, descent]) => descent) as [string, Descent][]) };
      }
      case 'unnamedMembers':
        return { kind: 'unnamed', on, step, descent: only(step.schema) };
      case 'items':
        return { kind: 'items', on, from: step.from, descent: only(step.schema) };
      case 'conditional': {
        const condition = refTo(step.condition);
        return { kind: 'conditional', on, condition, is: step.is, descent: only(step.schema) };
      }
      case 'any':
      case 'one':
        return { kind: 'choice', on, choice: choiceOf(step), descents: step.schemas.map(descents) };
      default:
        return generalAction(step, descents);
    }
  }
}

function isShallow({ steps }: Plan): boolean {
  return !steps.some(isUnconditional);
}

function generalAction(step: PlannedStep, descents: Descents): AnnotationAction {
  const known = new Map(subschemasOf(step).map((schema) => [schema, descents(schema)]));
  return { kind: 'general', on: step.on, step, descents: (schema) => known.get(schema) };
}

class LazyDescent implements Descent {
  private known: AnnotationWalk | undefined = undefined;

  constructor(
    readonly pointer: string,
    private readonly lower: () => AnnotationWalk,
  ) {}

  get walk(): AnnotationWalk {
    this.known ??= this.lower();
    return this.known;
  }
}
