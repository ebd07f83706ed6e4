import { combine, type Feature, type FeatureSet } from '../../kernel/engine/feature';
import { createProgram } from '../../kernel/engine/program';
import { createValidator, type KernelValidator } from '../../kernel/engine/validator';
import { Plan } from '../../kernel/plan/plan';
import { type ImpliedStep, placeStep } from '../../kernel/plan/planned-steps';
import { keywordCall } from '../../kernel/plan/schema-plan';
import { PlanStore } from '../../kernel/plan/store';
import { type EngineOptions, toSettings } from '../../kernel/schema/options';
import { mergeOptions } from '../../kernel/schema/options-merge';
import type { FormatStep, Step } from '../../kernel/schema/steps';
import { SchemaError } from '../../kernel/values/exceptions';
import type { AdviseOnFormat } from '../../kernel/values/format';
import type { Schema } from '../../kernel/values/json';
import { entryOf } from '../../kernel/values/maps';
import { parsePointer, pointerStep, valueAt } from '../../kernel/values/pointer';
import { preview } from '../../kernel/values/preview';
import type { StoredOrigin } from '../errors/names';
import type { StoredMaps } from '../errors/secret-map';
import { restoreSecrets } from './carried/secrets';
import type { StoredSecretMap } from './secret-maps';
import type { StoredPlan, StoredSchema, StoredStep } from './stored-plans';

function restoreOrigin(stored: StoredPlan, source: Schema | undefined): StoredOrigin {
  const { pointer, location, relativePointer, place } = stored;
  return {
    storedTitle: valueAt(stored, ['storedTitle']) as string | undefined,
    schema: valueAt(source, parsePointer(pointer)) as Schema,
    location,
    path: parsePointer(relativePointer),
    place: (keyword) => ({ ...place, pointer: place.pointer + (keyword === undefined ? '' : pointerStep(keyword)) }),
  };
}

function restoreStep(
  plan: Plan,
  stored: StoredStep,
  adviserOf: (name: string) => FormatStep['advise'],
): Step<Plan> | ImpliedStep {
  switch (stored.kind) {
    case 'format':
      return {
        ...stored,
        advise: stored.hasAdvice ? adviserOf(stored.name) : (valueAt(stored, ['advise']) as FormatStep['advise']),
      };
    case 'discriminator': {
      const selects = (tag: string, location: string) =>
        stored.selections.some(([a, b]) => a === tag && b === location);
      return { ...stored, selects };
    }
    case 'call':
    case 'transform': {
      const { kind, definition } = stored;
      const value = valueAt(plan.origin.schema, [definition.name]);
      return { kind, ...keywordCall(plan, definition, value, kind === 'call' ? stored.schemas : undefined) };
    }
    case 'loop':
      return { kind: 'loop', problem: new SchemaError('reference-loop', stored.reason, { place: stored.place }) };
    default:
      return stored;
  }
}

/** The validator that an emitted module carries, with some features. */
export function restoreWith(
  hooks: FeatureSet,
  schema: unknown,
  extensions: readonly EngineOptions[],
  advise: AdviseOnFormat | undefined,
): KernelValidator {
  const stored = schema as StoredSchema;
  if (stored.version !== 2 && stored.version !== 3) {
    const reason = `This module is of version ${preview(stored.version)}, which needs a later release of the engine`;
    throw new SchemaError('invalid-option', reason);
  }
  const { messages, onError, regex, formats } = mergeOptions(...extensions);
  const adviserOf = (name: string) => (valueAt(formats, [name, 'advise']) as AdviseOnFormat | undefined) ?? advise;
  const lacking = stored.messageFunctions.find((code) => valueAt(messages, [code]) === undefined);
  if (lacking !== undefined) {
    const reason = `This validator needs "${lacking}" of the option "messages": hand it to create() in a set of engine options`;
    throw new SchemaError('invalid-option', reason);
  }
  const settings = toSettings(mergeOptions({ messages, onError, regex }, stored.options), { codegen: 'never' });
  const store = new PlanStore(settings, hooks);
  const plans = new Map<StoredPlan, Plan>();
  const sources = new Map<unknown, Schema>();
  const sourceOf = ({ source }: StoredPlan) =>
    typeof source === 'number' ? stored.sources?.[source] : entryOf(sources, source, source);

  function planAt(reference: number | StoredPlan): Plan {
    const entry = typeof reference === 'number' ? (stored.plans[reference] as StoredPlan) : reference;
    const planSteps = (plan: Plan) =>
      entry
        .steps(planAt)
        .map((step) => placeStep(plan, restoreStep(plan, step, adviserOf), valueAt(step, ['keyword']) as string));
    return entryOf(plans, entry, () =>
      Object.assign(new Plan(store, restoreOrigin(entry, sourceOf(entry)), planSteps, 0), {
        isJunction: entry.isJunction,
      }),
    );
  }

  const storedMaps: StoredMaps = (onlyFor) => {
    const maps = valueAt(stored, [onlyFor === 'write' ? 'secrets' : 'readOnlyValues']);
    if (!maps) throw new SchemaError('invalid-option', `This module is too old for strip: 'all'; emit it again`);
    return restoreSecrets(maps as StoredSecretMap[]);
  };
  store.facts.set('stored maps', storedMaps);
  return createValidator(createProgram(planAt(0), settings, stored.size));
}

/** The same with just the features that the module names. Only emitted modules call this: what it takes is theirs, and versioned. */
export function restoreWithFeatures(
  schema: unknown,
  extensions: readonly EngineOptions[],
  features: readonly object[],
): object {
  return restoreWith(combine(features as Feature[]), schema, extensions, undefined);
}
