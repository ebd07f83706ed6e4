import type { Options as AjvOptions } from '@polyschema/ajv';
import {
  defineKeyword,
  type Engine,
  type EngineOptions,
  type NormalizeOptions,
  pickKeywords,
  type Schema,
  SchemaError,
  type ValidateOptions,
} from '@polyschema/core';
import { draft7 } from '@polyschema/draft7';
import { toAjvErrors } from '../ajv/errors';
import { coerceScalars, coerceWithArrays } from './coercion';
import { engineFor } from './engine';
import { explainingAsAjv } from './explanation';
import { detectingExtensions, runningExtensions } from './extensions';
import {
  type AjvSettings,
  ajvOptionsOf,
  beyondAjv,
  beyondEngine,
  engineOptionsIn,
  type FastifyOptions,
  findsAjvsFaults,
} from './options';
import { requestValidator } from './request-validator';
import { isDraft7, type SharedSchemas, withSharedAnchors } from './shared-schemas';
import { StandIn } from './stand-in';

/** Ajv takes a default only from the schema of a member or item itself, and not from one that this refers to. */
function ajvsDefault() {
  const [inherited] = pickKeywords(draft7, ['default']);
  return defineKeyword({
    ...inherited,
    name: 'default',
    plan(value, context) {
      const { target } = context.inspect().root;
      return target === 'namedMembers' || target === 'items' ? inherited?.plan?.(value, context) : undefined;
    },
  });
}

function changesOf(options: FastifyOptions, ajv: AjvOptions): NormalizeOptions & ValidateOptions {
  const { absent, coerce, strip, parseJson, stringifyDates, createObjects, inPlace } = options;
  const likeAjv = ajv.coerceTypes === 'array' ? coerceWithArrays : !!ajv.coerceTypes && coerceScalars;
  return {
    defaults: !!ajv.useDefaults,
    coerce: coerce === 'array' ? likeAjv : (coerce ?? likeAjv),
    removeAdditional: ajv.removeAdditional === 'all' ? 'all' : !!ajv.removeAdditional,
    firstError: !ajv.allErrors,
    ...{ absent, strip, parseJson, stringifyDates, createObjects, inPlace },
  };
}

/**
 * Compiles the schemas of one context. The engine takes a schema unless that needs an extension of Ajv's; then our Ajv
 * class does. Where that cannot, because of an option or a draft that Ajv lacks, the engine runs the extension itself.
 */
export class RequestCompiler {
  private readonly ajvOptions: AjvOptions;
  private knownStandIn: StandIn | undefined;
  private detecting: Engine | undefined;
  private running: Engine | undefined;

  constructor(
    private readonly shared: SharedSchemas,
    private readonly options: FastifyOptions,
    private readonly settings: AjvSettings = {},
  ) {
    if (options.strip && !options.mode) throw new SchemaError('invalid-option', `"strip" needs mode: 'write'`);
    if (settings.mode === 'JTD')
      throw new SchemaError(
        'invalid-option',
        "Polyschema does not read JSON Type Definition, which ajv.mode: 'JTD' asks for",
      );
    this.ajvOptions = ajvOptionsOf(options, settings);
  }

  compile(schema: Schema, httpPart: string | undefined): unknown {
    const [option] = beyondAjv(this.options);
    if (option) return this.runningExtensions(schema, httpPart, `the option "${option}"`);
    if (!isDraft7(schema)) return this.runningExtensions(schema, httpPart, 'a draft other than 7');
    if (this.needsStandIn) return this.byStandIn(schema, httpPart);
    // A second error shows that Ajv may put another first; more would only let a client make work for the server.
    const limits = this.ajvOptions.allErrors ? undefined : { maxErrors: 2 };
    try {
      this.detecting ??= this.engineWith(detectingExtensions(this.configuredStandIn, this.ajvOptions), { limits });
      return this.byEngine(this.detecting, schema, httpPart, true);
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      return this.byStandIn(schema, httpPart);
    }
  }

  private get needsStandIn(): boolean {
    const { $data, strict, strictSchema, $comment, useDefaults, removeAdditional } = this.ajvOptions;
    const changesOtherwise = useDefaults === 'empty' || removeAdditional === 'failing';
    return (
      Boolean($data || strict || strictSchema || $comment || changesOtherwise) ||
      beyondEngine(this.ajvOptions).length > 0
    );
  }

  private get standIn(): StandIn {
    this.knownStandIn ??= new StandIn(this.shared, this.ajvOptions, this.settings, this.options.formats);
    return this.knownStandIn;
  }

  /** A server that adds nothing to Ajv starts without one. */
  private get configuredStandIn(): StandIn | undefined {
    const { plugins, onCreate, customOptions } = this.settings;
    return plugins?.length || onCreate || customOptions?.formats || customOptions?.keywords ? this.standIn : undefined;
  }

  private byStandIn(schema: Schema, httpPart: string | undefined): unknown {
    try {
      return this.standIn.compile(schema);
    } catch (error) {
      if (Object.values(this.shared).every(isDraft7)) throw error;
      return this.runningExtensions(schema, httpPart, 'a shared schema of a draft other than 7');
    }
  }

  private runningExtensions(schema: Schema, httpPart: string | undefined, obstacle: string): unknown {
    const { ajvOptions, options } = this;
    const [lost] = beyondEngine(ajvOptions);
    if (lost)
      throw new SchemaError('invalid-option', `ajv.customOptions.${lost} cannot work together with ${obstacle}`);
    this.running ??= this.engineWith(runningExtensions(this.configuredStandIn, ajvOptions, obstacle), {
      schemas: ajvOptions.schemas as never,
    });
    return this.byEngine(this.running, schema, httpPart, isDraft7(schema) && findsAjvsFaults(options));
  }

  private engineWith(...extensions: EngineOptions[]): Engine {
    return engineFor(this.shared, { keywords: [ajvsDefault()] }, ...extensions, engineOptionsIn(this.options));
  }

  private byEngine(engine: Engine, schema: Schema, httpPart: string | undefined, isLikeAjv: boolean): unknown {
    const validator = engine.compile(withSharedAnchors(schema, this.shared));
    const { options, ajvOptions } = this;
    const changes = changesOf(options, ajvOptions);
    if (!isLikeAjv || validator.isAsync) return requestValidator(validator, changes, toAjvErrors, httpPart);
    const explain = explainingAsAjv(validator, () => this.standIn.compile(schema), ajvOptions);
    return requestValidator(validator, { ...changes, firstError: false }, explain, httpPart);
  }
}
