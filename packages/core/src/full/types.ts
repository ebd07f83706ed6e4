import type { AnnotationCalls } from '../features/annotations';
import type { AsynchronousCalls } from '../features/asynchronous';
import type { CheckingCalls } from '../features/checking';
import type { ErrorCalls } from '../features/errors';
import type { InspectionCalls } from '../features/inspection';
import type { NormalizeResult, NormalizingCalls } from '../features/normalizing';
import type { NormalizeOptions } from '../features/normalizing/options';
import type { OutputCalls } from '../features/output';
import type { StandardSchemaCalls } from '../features/standard-schema';
import type { WarningCalls } from '../features/warnings';
import type { KernelEngine } from '../kernel/engine/engine';
import type { TypedSchema } from '../kernel/engine/typed-schema';
import type { KernelValidator } from '../kernel/engine/validator';
import type { CompileOptions, ValidateOptions } from '../kernel/schema/options';
import type { Schema } from '../kernel/values/json';

/** A compiled schema. Its functions need no `this`. */
export interface Validator<Data = unknown>
  extends KernelValidator<Data>,
    ErrorCalls<Data>,
    AnnotationCalls,
    NormalizingCalls<Data>,
    OutputCalls,
    AsynchronousCalls,
    WarningCalls,
    StandardSchemaCalls<Data> {
  normalizeAsync(data: unknown, options?: NormalizeOptions & ValidateOptions): Promise<NormalizeResult<Data>>;
}

export interface Engine extends KernelEngine<Engine>, CheckingCalls, InspectionCalls {
  /** Touches no file and no network. A schema that is given as a value is not added. */
  compile<Data = unknown>(schemaOrUri: TypedSchema<Data> | Schema | string, options?: CompileOptions): Validator<Data>;
  /** Fetches what is missing through the `loader`, then compiles. */
  load<Data = unknown>(
    schemaOrUri: TypedSchema<Data> | Schema | string,
    options?: CompileOptions,
  ): Promise<Validator<Data>>;
}
