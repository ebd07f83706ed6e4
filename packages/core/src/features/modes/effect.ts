// Reads off the variants what a `mode` does to each subschema, for tools that write it down.

import type { Plan } from '../../kernel/plan/plan';
import { type PlannedStep, subschemasOf } from '../../kernel/plan/planned-steps';
import { Planner } from '../../kernel/plan/planner';
import type { SchemaGraph, SchemaNode, Subschema } from '../../kernel/schema/node';
import { type EngineOptions, toSettings } from '../../kernel/schema/options';
import type { Root } from '../../kernel/schema/resolve';
import { addTo } from '../../kernel/values/maps';
import { followsDescription, reachesMark } from '../walking/possible';
import { Surroundings } from './surroundings';
import { variantOf } from './variants';

/** What a `mode` does to a subschema where it is applied. */
export interface ModeEffect {
  /** Equal effects on a subschema have equal keys. */
  readonly key: string;
  readonly isMarked: boolean;
  readonly reachesMark: boolean;
  /** Whether a member is no longer required, or no longer `when` another is there. Undefined if the data decides. */
  exempts(name: string, when?: string): boolean | undefined;
  /** Whether it exempts some member of this value, at least for some data. */
  exemptsAny(): boolean;
  /** The effect on a subschema that this one holds or refers to. Undefined if there is none, in it or below. */
  on(node: Subschema, isReferenced: boolean): ModeEffect | undefined;
}

/** The steps of a plan, and of those that only help them, without conditions and negations. */
function ownSteps({ steps }: Plan): PlannedStep[] {
  const helpers = (step: PlannedStep) => subschemasOf(step).filter(({ plain }) => plain.isInline);
  return steps.filter(followsDescription).flatMap((step) => [step, ...helpers(step).flatMap(ownSteps)]);
}

function requires(steps: readonly PlannedStep[], name: string, when: string | undefined): boolean {
  return steps.some((step) => step.kind === 'required' && step.when === when && step.names.includes(name));
}

/** A subschema has several variants where the data decides which marks are around it. */
function effectOf(variants: readonly Plan[]): ModeEffect | undefined {
  const plain = variants[0]?.plain;
  if (!plain || (!reachesMark(plain) && variants.every((variant) => variant === plain))) return undefined;
  const steps = variants.flatMap(ownSteps);
  const [held, referenced] = [new Map<object, Plan[]>(), new Map<object, Plan[]>()];
  for (const step of steps)
    for (const plan of subschemasOf(step))
      if (!plan.plain.isInline) addTo(step.kind === 'reference' ? referenced : held, plan.origin, plan);

  function exempts(name: string, when?: string): boolean | undefined {
    if (variants.every((variant) => requires(variant.steps, name, when))) return false;
    return requires(steps, name, when) ? undefined : true;
  }

  return {
    key: String(variants.map(({ id }) => id).sort()),
    isMarked: plain.steps.some(({ kind }) => kind === 'mark'),
    reachesMark: reachesMark(plain),
    exempts,
    exemptsAny: () =>
      plain.steps.some(
        (step) => step.kind === 'required' && step.names.some((name) => exempts(name, step.when) !== false),
      ),
    on: (node, isReferenced) => effectOf([...new Set((isReferenced ? referenced : held).get(node))]),
  };
}

/** The effect of `options.mode` on the root of a graph. Undefined if there is none. */
export function modeEffectOn(graph: SchemaGraph, options: Readonly<EngineOptions>): ModeEffect | undefined {
  const { registry } = graph as SchemaGraph & Pick<Root, 'registry'>;
  const root = new Planner(registry, toSettings(registry.catalog.settings, options)).planOf(graph.root as SchemaNode);
  return effectOf([variantOf(root, Surroundings.of([root]), false)]);
}
