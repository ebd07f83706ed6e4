import type { CheckingCalls } from '../features/checking';
import type { InspectionCalls } from '../features/inspection';
import type { Validator } from '../full/types';
import type { KernelEngine } from '../kernel/engine/engine';
import type { Feature } from '../kernel/engine/feature';
import type { TypedSchema } from '../kernel/engine/typed-schema';
import type { KernelValidator } from '../kernel/engine/validator';
import type { CompileOptions, EngineOptions } from '../kernel/schema/options';
import type { Schema } from '../kernel/values/json';

/** Any feature. */
export type AnyFeature = { readonly name: string };

type CallsOf<Used> = Used extends Feature<infer Calls, string> ? Calls : never;

type EngineCallsOf<Used> = Used extends Feature<string, infer Calls> ? Calls : never;

/** The names of the calls that a validator has with some features. */
export type CallsWith<Used> =
  | keyof KernelValidator
  | CallsOf<Used>
  | ('normalize' | 'validateAsync' extends CallsOf<Used> ? 'normalizeAsync' : never);

/** A compiled schema with just the calls that its features give. */
export type LeanValidator<Data = unknown, Used = never> = Pick<Validator<Data>, CallsWith<Used> & keyof Validator>;

type Compiled<Data> = TypedSchema<Data> | Schema | string;

interface EngineCalls<Used> extends CheckingCalls, InspectionCalls {
  /** Touches no file and no network. A schema that is given as a value is not added. */
  compile<Data = unknown>(schemaOrUri: Compiled<Data>, options?: CompileOptions): LeanValidator<Data, Used>;
  /** Fetches what is missing through the `loader`, then compiles. */
  load<Data = unknown>(schemaOrUri: Compiled<Data>, options?: CompileOptions): Promise<LeanValidator<Data, Used>>;
}

interface Chained<Used> extends KernelEngine<LeanEngine<Used>> {}

/** An engine with just the calls that its features give. */
export type LeanEngine<Used = never> = Chained<Used> &
  Pick<EngineCalls<Used>, 'compile' | (EngineCallsOf<Used> & keyof EngineCalls<Used>)>;

export type LeanOptions<Used> = Omit<EngineOptions, 'use'> & { use?: readonly Used[] };

export type CreateLeanEngine = <Used extends AnyFeature = never>(options?: LeanOptions<Used>) => LeanEngine<Used>;
