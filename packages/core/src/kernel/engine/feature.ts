import { kernelKinds } from '../kinds/table';
import type { KindName, Meaning } from '../plan/planned-steps';
import type { SchemaPlan } from '../plan/schema-plan';
import type { PlanHooks } from '../plan/store';
import type { Kinds } from '../rules/rule';
import type { Settings } from '../schema/options';
import type { Schema } from '../values/json';
import { overlay } from '../values/option-values';
import type { Run } from '../values/run';
import type { EngineState } from './engine';
import type { Program } from './program';
import type { KernelValidator } from './validator';

/**
 * Something that an engine can have beyond the verdict, and the seams at which it attaches. `Calls` names what it adds to
 * a validator, and `EngineCalls` what it adds to an engine.
 */
export interface Feature<Calls extends string = never, EngineCalls extends string = never>
  extends Omit<PlanHooks, 'kinds' | 'features'> {
  /** The name that it is imported under. */
  readonly name: string;
  /** Another feature whose code it needs. A lean engine then has that one too, but for its calls. */
  readonly includes?: Feature<string>;
  /** The names of its calls. The property exists only in the type. */
  readonly '~calls'?: { readonly validator: Calls; readonly engine: EngineCalls };
  /** The kinds of step that it adds or replaces. */
  readonly kinds?: Partial<Kinds<KindName>>;
  /** Throws for the options of an engine or a validator that it cannot work with. */
  checkOptions?(settings: Settings): void;
  beforeCompile?(engine: EngineState, schemaOrUri: Schema | string, settings: Settings): void;
  /** Changes how values are read. */
  setUpRun?(run: Run, settings: Settings): void;
  /** Whether a schema cannot share its plans, and their run, with the others of its engine. */
  needsOwnRun?(root: SchemaPlan): boolean;
  /** Rewrites the plans of a schema, or sets up the run that is its own. */
  prepareProgram?(program: Program): void;
  validatorCalls?(program: Program): object;
  /** Comes after every feature has added its calls. */
  finishValidator?(validator: KernelValidator, program: Program): void;
  engineCalls?(engine: EngineState): object;
}

/** Some features, joined with the kernel. Where several have a hook that is asked only once, the last one answers. */
export interface FeatureSet extends PlanHooks, Pick<Feature, 'needsOwnRun'> {
  readonly features: readonly Feature<string, string>[];
}

export function combine(given: readonly Feature<string, string>[]): FeatureSet {
  // Without prototypes, no polluted one can supply a seam.
  const features = given.map((feature) => overlay<Feature<string, string>>(feature));
  const kinds = overlay<Record<string, Meaning<never>>>(kernelKinds(), ...features.map(({ kinds }) => kinds));
  return Object.assign(overlay<Feature<string, string>>(...features), {
    features,
    kinds: new Map(Object.entries(kinds)),
  });
}
