import { ANY, FOREIGN, NUMBER, type TypeMask } from '../base/json';
import type { DataModel, Run } from '../runtime/run';
import type { ChoiceStep } from './kinds/choice';
import type { UnevaluatedStep } from './kinds/unevaluated';
import type { CoverageParts, Describer, Report, RuleParts, Trait } from './parts';
import type { PreparedStep } from './table';

/** A subschema as a step holds it. Keywords get these from their `PlanContext`. */
export interface PlannedSchema {
  readonly location: string;
}

/**
 * All that the engine knows of one kind of step. A step keeps its subschemas in a field `schema` or `schemas`, and one
 * that only decides whether they apply in `condition`. `Given` is the step as a keyword writes it.
 */
export interface StepKind<Step, Given = Step> {
  /** Works out once what the other functions need. */
  prepare?(step: Given, site: StepSite): Step;
  /** The types of value that it can fail, or applies subschemas to. */
  types(step: Step, model: DataModel): TypeMask;
  readonly applicator?: Applicator<Step>;
  /** Adds its demand to the rule that gives the verdict. A step without this never changes the verdict. */
  lower?(step: Step, rule: RuleParts): void;
  /** Adds the members or items that it evaluates. */
  cover?(step: Step, coverage: CoverageParts): void;
  /** Reports what it finds wrong with a value of its `types`, apart from what its subschemas find. */
  explain?(step: Step, value: never, report: Report): void;
  /** Its demand in words, if that can be said simply. */
  describe?(step: Step, describer: Describer): readonly Trait[] | undefined;
  /** What the specification has it annotate, given the keys of the parts that passed. */
  annotation?(step: Step, value: unknown, keys: readonly Key[]): unknown;
}

/** The name of a member, or the index of an item. */
export type Key = string | number;

export interface StepSite {
  readonly model: DataModel;
  /** Names the keyword and its place in an exception that a user's code threw. */
  blame(label: string, cause: unknown): unknown;
}

/** How a step applies its subschemas. */
export type Applicator<Step> = InPlaceApplicator<Step> | ChildApplicator<Step>;

/** The subschemas apply to the value itself. */
export interface InPlaceApplicator<Step> {
  readonly target: 'value';
  /**
   * When a subschema is in force. One that is so `always` or `onCondition` must pass. One that is in force `ifPassing`
   * may fail, and the step decides what follows. A negated one is `never` in force.
   */
  readonly when: 'always' | 'onCondition' | 'ifPassing' | 'never';
  /** The subschemas that are in force for a value of the step's `types`. */
  inForce(step: Step, value: unknown, depth: number, verdicts: Verdicts): readonly PlannedSchema[];
}

/** The subschemas apply to members and items, or to `derived` values, such as names, that have no place in the data. */
export interface ChildApplicator<Step> {
  readonly target: 'parts' | 'derived';
  readonly when: 'always' | 'ifPassing';
  /** The subschema for a key, where the key alone decides that. */
  forKey?(step: Step, key: Key): PlannedSchema | undefined;
  /** Each application to a value of the step's `types`, in the order of the data. */
  each(step: Step, value: never, depth: number, verdicts: Verdicts, apply: Apply): void;
}

export type Apply = (schema: PlannedSchema, value: unknown, key?: Key) => void;

/** What a step may ask about values. The answers come from rules, by dispatch and in generated code where there is some. */
export interface Verdicts {
  readonly run: Run;
  passes(schema: PlannedSchema, value: unknown, depth: number): boolean;
  /** The positions of the branches that pass, in order. The search ends once there are `most`. */
  passingBranches(step: ChoiceStep<PlannedSchema>, value: unknown, depth: number, most?: number): number[];
  /** Says which part is about to be asked about, for contextual keywords. `depth` is that of the container. */
  enter(container: unknown, key: Key | undefined, depth: number): void;
  /** `Object.keys`, remembered for the object that was last asked about. */
  keysOf(object: object): readonly string[];
  unevaluatedKeys(step: UnevaluatedStep<PlannedSchema>, value: object, depth: number): Key[];
}

/** The types that a check of numbers acts on. */
export function numberTypes({ isExact, isJavaScript }: DataModel): TypeMask {
  return isExact || isJavaScript ? NUMBER | FOREIGN : NUMBER;
}

export function anyType(): TypeMask {
  return ANY;
}

/** The subschemas that a step may apply, whatever the value is. Its condition is not among them. */
export function subschemasOf<Sub>(step: PreparedStep<Sub>): readonly Sub[] {
  const { schema, schemas } = step as { schema?: Sub; schemas?: readonly Sub[] | ReadonlyMap<string, Sub> };
  return schema ? [schema] : Array.isArray(schemas) ? schemas : [...(schemas?.values() ?? [])];
}

/** The same step with other subschemas. Its condition stays. */
export function replaceSubschemas<From, To>(step: PreparedStep<From>, replace: (schema: From) => To): PreparedStep<To> {
  const { schema, schemas } = step as { schema?: From; schemas?: readonly From[] | ReadonlyMap<string, From> };
  const replaced =
    schemas instanceof Map
      ? new Map([...schemas].map(([key, inner]) => [key, replace(inner)]))
      : (schemas as readonly From[] | undefined)?.map((inner) => replace(inner));
  return { ...step, schema: schema && replace(schema), schemas: replaced } as unknown as PreparedStep<To>;
}
