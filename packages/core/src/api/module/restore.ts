import { SchemaError } from '../../base/exceptions';
import type { Schema } from '../../base/json';
import type { FormatAdvice } from '../../base/phrases';
import { parsePointer, pointerStep, valueAt } from '../../base/pointer';
import { preview } from '../../base/preview';
import { Program } from '../../evaluate/program';
import { callStateOf } from '../../plan/call-state';
import { Plan, type PlannedStep, placeStep } from '../../plan/plan';
import { callStep } from '../../plan/schema-plan';
import type { SecretMap } from '../../plan/secrets';
import { PlanStore } from '../../plan/store';
import { Lowering } from '../../rules/lowering';
import type { Application } from '../../schema/applicable';
import { type EngineOptions, toSettings } from '../../schema/options';
import type { FormatStep } from '../../steps/kinds/format';
import type { ImpliedStep, Step } from '../../steps/table';
import { mergeOptions } from '../options-merge';
import { createValidator, type Validator } from '../validator';
import type { StoredPlan, StoredSchema, StoredSecretMap, StoredStep } from './stored-plans';

class RestoredPlan extends Plan {
  constructor(
    store: PlanStore,
    { source, pointer, location, relativePointer, place, isJunction }: StoredPlan,
    sources: readonly Schema[],
    private readonly restoreSteps: (plan: Plan) => PlannedStep[],
  ) {
    super(store, {
      schema: valueAt(sources[source], parsePointer(pointer)) as Schema,
      location,
      relativePointer,
      place: (keyword) => ({ ...place, pointer: place.pointer + (keyword === undefined ? '' : pointerStep(keyword)) }),
    });
    this.isJunction = isJunction;
  }

  protected planSteps(): PlannedStep[] {
    return this.restoreSteps(this);
  }
}

function restoreStep(plan: Plan, stored: StoredStep, advise: FormatStep['advise']): Step<Plan> | ImpliedStep<Plan> {
  switch (stored.kind) {
    case 'format':
      return { ...stored, advise: stored.hasAdvice ? advise : undefined };
    case 'discriminator': {
      const selects = (tag: string, location: string) =>
        stored.selections.some(([a, b]) => a === tag && b === location);
      return { ...stored, selects };
    }
    case 'call':
      return callStep(plan, stored.definition, stored.schemas);
    case 'transform':
      return { ...callStep(plan, stored.definition), kind: 'transform' };
    case 'loop':
      return { kind: 'loop', problem: new SchemaError('reference-loop', stored.reason, { place: stored.place }) };
    default:
      return stored;
  }
}

function restoreSecrets(stored: readonly StoredSecretMap[]): SecretMap | undefined {
  const maps = stored.map((map) => ({ ...map, applications: [] as Application<SecretMap>[] }));
  for (const [index, { applications }] of stored.entries())
    for (const each of applications) maps[index]?.applications.push({ ...each, node: maps[each.node] as SecretMap });
  return maps[0];
}

/**
 * The validator that an emitted module carries. Only such modules call this: what it takes is theirs, and versioned.
 * `extensions` are the sets of options that the module was given, and `advise` explains the built-in formats.
 */
export function restoreValidator(
  schema: unknown,
  extensions: readonly EngineOptions[],
  advise?: (name: string, value: string | number) => FormatAdvice | undefined,
): Validator {
  const stored = schema as StoredSchema;
  if (stored.version !== 2) {
    const reason = `This module is of version ${preview(stored.version)}, which needs a later release of the engine`;
    throw new SchemaError('invalid-option', reason);
  }
  const { messages, onError, regex } = mergeOptions(...extensions);
  const lacking = stored.messageFunctions.find((code) => valueAt(messages, [code]) === undefined);
  if (lacking !== undefined) {
    const reason = `This validator needs "${lacking}" of the option "messages": hand it to create() in a set of engine options`;
    throw new SchemaError('invalid-option', reason);
  }
  const settings = toSettings(mergeOptions({ messages, onError, regex }, stored.options), { codegen: 'never' });
  const store = new PlanStore(settings);
  const plans: Plan[] = [];

  function planAt(index: number): Plan {
    const entry = stored.plans[index] as StoredPlan;
    plans[index] ??= new RestoredPlan(store, entry, stored.sources, (plan) =>
      entry
        .steps(planAt)
        .map((step) => placeStep(plan, restoreStep(plan, step, advise), valueAt(step, ['keyword']) as string)),
    );
    return plans[index];
  }

  const lowering = new Lowering(settings, callStateOf(planAt(0)));
  return createValidator(new Program(planAt(0), lowering, settings, stored.size, () => restoreSecrets(stored.secrets)));
}
