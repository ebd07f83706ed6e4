// The kernel with every feature.

import * as features from '../features';
import { restoreWith } from '../features/modules/restore';
import { compileWith, createEngineWith } from '../kernel/engine/engine';
import { combine, type FeatureSet } from '../kernel/engine/feature';
import type { TypedSchema } from '../kernel/engine/typed-schema';
import type { EngineOptions } from '../kernel/schema/options';
import type { AdviseOnFormat } from '../kernel/values/format';
import type { Schema } from '../kernel/values/json';
import type { Engine, Validator } from './types';

function combineAll(): FeatureSet {
  return combine(Object.values(features));
}

const EVERYTHING = /* @__PURE__ */ combineAll();

export function createEngine(options: EngineOptions): Engine {
  return createEngineWith(EVERYTHING, options);
}

/**
 * The validator that an emitted module carries. Only such modules call this: what it takes is theirs, and versioned.
 * `extensions` are the sets of options that the module was given, and `advise` explains the built-in formats.
 */
export function restoreValidator(
  schema: unknown,
  extensions: readonly EngineOptions[],
  advise?: AdviseOnFormat,
): Validator {
  return restoreWith(EVERYTHING, schema, extensions, advise) as Validator;
}

/** Compiles a schema in an engine of its own. */
export function compile<Data = unknown>(
  schemaOrUri: TypedSchema<Data> | Schema | string,
  options: EngineOptions,
): Validator<Data> {
  return compileWith(EVERYTHING, schemaOrUri, options) as Validator<Data>;
}
