import { compileWith, createEngineWith } from '../kernel/engine/engine';
import { combine, type Feature, type FeatureSet } from '../kernel/engine/feature';
import type { KernelValidator } from '../kernel/engine/validator';
import type { Dialect } from '../kernel/schema/dialect';
import type { Keyword } from '../kernel/schema/keyword';
import type { EngineOptions } from '../kernel/schema/options';
import { SchemaError } from '../kernel/values/exceptions';
import { isObject, type Schema } from '../kernel/values/json';
import { overlay } from '../kernel/values/option-values';
import { valueAt } from '../kernel/values/pointer';
import { standInFor } from './absent';
import type { AnyFeature, LeanEngine, LeanOptions } from './types';

/** A feature as the option `use` takes it. */
export interface LeanFeature<Calls extends string = never, EngineCalls extends string = never>
  extends Feature<Calls, EngineCalls> {
  /** Gives a lean dialect with the parts that the feature brings. */
  completeLeanDialect?(dialect: Dialect): Dialect;
  /** Keywords that it adds to every dialect, before those of the user. */
  readonly keywords?: readonly Keyword[];
}

/** The features in `use` and those that the dialects bring, and the options with what those features bring. */
function setUp(own: readonly Dialect[], options: EngineOptions | undefined): [FeatureSet, EngineOptions] {
  const given = overlay<EngineOptions>(options);
  const { use = [], defaultDialect } = given;
  const dialects = [...new Set([...own, ...(given.dialects ?? [])])];
  if (!Array.isArray(use) || !use.every((feature) => isObject(feature) && feature.name))
    throw new SchemaError('invalid-option', '"use" must be an array of features');
  const brought = [...dialects, defaultDialect].flatMap((dialect) => (dialect as Dialect | undefined)?.use ?? []);
  const features = [...new Set<LeanFeature>([...brought, ...use])].flatMap((feature) => [
    overlay<LeanFeature>(valueAt(feature, ['includes']) as never, { validatorCalls: () => ({}) }),
    overlay(feature),
  ]);
  const keywords = [...features, given].flatMap((each) => each.keywords ?? []);
  return [combine([standInFor(features), ...features]), { ...given, dialects, keywords: keywords[0] && keywords }];
}

/** An engine that knows these dialects, of which the first is the default, and has just the features in `use`. */
export function createLeanEngine<Used extends AnyFeature = never>(
  dialects: readonly Dialect[],
  options?: LeanOptions<Used>,
): LeanEngine<Used> {
  return createEngineWith(...setUp(dialects, options));
}

/** Compiles a schema in such an engine of its own. */
export function compileLean(
  dialects: readonly Dialect[],
  schemaOrUri: Schema | string,
  options?: EngineOptions,
): KernelValidator {
  const [features, settings] = setUp(dialects, options);
  return compileWith(features, schemaOrUri, settings);
}
