import type { FeatureSet } from '../../kernel/engine/feature';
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
import { parsePointer, pointerStep, valueAt } from '../../kernel/values/pointer';
import { preview } from '../../kernel/values/preview';
import type { StoredOrigin } from '../errors/names';
import type { SecretMap, StoredMaps } from '../errors/secret-map';
import type { Application } from '../walking/applicable';
import type { StoredPlan, StoredSchema, StoredSecretMap, StoredStep } from './stored-plans';

function restoreOrigin(stored: StoredPlan, sources: readonly Schema[]): StoredOrigin {
  const { source, pointer, location, relativePointer, place } = stored;
  return {
    storedTitle: valueAt(stored, ['storedTitle']) as string | undefined,
    schema: valueAt(sources[source], parsePointer(pointer)) as Schema,
    location,
    path: parsePointer(relativePointer),
    place: (keyword) => ({ ...place, pointer: place.pointer + (keyword === undefined ? '' : pointerStep(keyword)) }),
  };
}

function restoreStep(plan: Plan, stored: StoredStep, advise: FormatStep['advise']): Step<Plan> | ImpliedStep {
  switch (stored.kind) {
    case 'format':
      return { ...stored, advise: stored.hasAdvice ? advise : undefined };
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

function restoreSecrets(stored: readonly StoredSecretMap[]): SecretMap | undefined {
  const maps = stored.map((map) => ({ ...map, applications: [] as Application<SecretMap>[] }));
  for (const [index, { applications }] of stored.entries())
    for (const each of applications) maps[index]?.applications.push({ ...each, node: maps[each.node] as SecretMap });
  return maps[0];
}

/** The validator that an emitted module carries, with some features. */
export function restoreWith(
  hooks: FeatureSet,
  schema: unknown,
  extensions: readonly EngineOptions[],
  advise: AdviseOnFormat | undefined,
): KernelValidator {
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
  const store = new PlanStore(settings, hooks);
  const plans: Plan[] = [];

  function planAt(index: number): Plan {
    const entry = stored.plans[index] as StoredPlan;
    const planSteps = (plan: Plan) =>
      entry
        .steps(planAt)
        .map((step) => placeStep(plan, restoreStep(plan, step, advise), valueAt(step, ['keyword']) as string));
    plans[index] ??= Object.assign(new Plan(store, restoreOrigin(entry, stored.sources), planSteps, 0), {
      isJunction: entry.isJunction,
    });
    return plans[index];
  }

  const storedMaps: StoredMaps = (onlyFor) => {
    const maps = valueAt(stored, [onlyFor === 'write' ? 'secrets' : 'readOnlyValues']);
    if (!maps) throw new SchemaError('invalid-option', `This module is too old for strip: 'all'; emit it again`);
    return restoreSecrets(maps as StoredSecretMap[]);
  };
  store.facts.set('stored maps', storedMaps);
  return createValidator(createProgram(planAt(0), settings, stored.size));
}
