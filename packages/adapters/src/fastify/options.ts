import type { Options as AjvOptions } from '@polyschema/ajv';
import type { EngineOptions, NormalizeOptions } from '@polyschema/core';

/** `mode`, and the options of `normalize`, are for requests. */
export interface FastifyOptions extends Omit<EngineOptions, 'mode' | 'loader'>, NormalizeOptions {
  /** Reject read-only members of a request, or with `strip` remove them, and do not require them. */
  mode?: 'write';
  /** Serialise responses too: remove what is write-only or unlisted, and check the rest. */
  responses?: boolean;
}

type AjvPlugin = (ajv: unknown, options?: unknown) => unknown;

/** The server's option `ajv`. */
export interface AjvSettings {
  readonly mode?: string;
  readonly customOptions?: AjvOptions;
  readonly plugins?: readonly (AjvPlugin | readonly [AjvPlugin, unknown?])[];
  readonly onCreate?: (ajv: unknown) => void;
}

/** Fastify hands a plug-in the options of `register` itself too. */
const OF_REGISTER = ['prefix', 'logLevel', 'logSerializers'];
const OF_NORMALIZE = ['defaults', 'coerce', 'removeAdditional'];
const OF_NORMALIZE_ALONE = ['absent', 'strip', 'parseJson', 'stringifyDates', 'createObjects', 'inPlace'];
/** With these, a request still means to Ajv what it means to the engine. */
const WITHIN_AJV = [...OF_REGISTER, ...OF_NORMALIZE, 'responses', 'formats', 'firstError', 'codegen'];
/** Ajv has nothing like these, but they leave a request's errors as they are. */
const KEEPING_ERRORS = ['limits', 'strict', 'onWarning', 'checkSchemas', 'inPlace', 'toJsonSchema'];

function givenBeyond(options: FastifyOptions, names: readonly string[]): string[] {
  return Object.entries(options)
    .filter(([name, value]) => !names.includes(name) || (name === 'coerce' && typeof value === 'function'))
    .flatMap(([name, value]) => (value === undefined ? [] : name));
}

/** The options that only the engine can honour. */
export function beyondAjv(options: FastifyOptions): string[] {
  return givenBeyond(options, WITHIN_AJV);
}

/** Whether Ajv would find the same faults in a request as the engine does. */
export function findsAjvsFaults(options: FastifyOptions): boolean {
  return givenBeyond(options, [...WITHIN_AJV, ...KEEPING_ERRORS]).length === 0;
}

export function engineOptionsIn(options: FastifyOptions): EngineOptions {
  const others = [...OF_REGISTER, ...OF_NORMALIZE, ...OF_NORMALIZE_ALONE, 'responses'];
  return Object.fromEntries(Object.entries(options).filter(([name]) => !others.includes(name)));
}

/** Fastify's defaults for Ajv, under the server's options, under the plug-in's. */
export function ajvOptionsOf(options: FastifyOptions, { customOptions }: AjvSettings): AjvOptions {
  const { defaults, coerce, removeAdditional, firstError } = options;
  const own = {
    useDefaults: defaults,
    coerceTypes: typeof coerce === 'function' ? true : coerce,
    removeAdditional,
    allErrors: firstError === undefined ? undefined : !firstError,
  };
  // An unknown keyword or format does not stop the server, unless `strict` is asked for.
  const lenient = { strictSchema: false, strictTypes: false, strictTuples: false, logger: false } as const;
  return {
    coerceTypes: 'array',
    useDefaults: true,
    removeAdditional: true,
    addUsedSchema: false,
    ...((customOptions?.strict ?? customOptions?.strictSchema) === undefined && lenient),
    ...customOptions,
    ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)),
  };
}

/** The options of Ajv that change which requests pass in a way that the engine does not have. */
export function beyondEngine(options: AjvOptions): string[] {
  const differs = {
    multipleOfPrecision: options.multipleOfPrecision !== undefined,
    ignoreKeywordsWithRef: options.ignoreKeywordsWithRef,
    unicodeRegExp: options.unicodeRegExp === false,
    unicode: options.unicode === false,
  };
  return Object.entries(differs).flatMap(([name, isSet]) => (isSet ? name : []));
}
