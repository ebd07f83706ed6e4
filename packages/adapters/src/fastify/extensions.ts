// What a server has added to Ajv, as options of the engine.
import type { AddedKeywordDefinition, Options as AjvOptions, ErrorObject } from '@polyschema/ajv';
import {
  type DataContext,
  defineKeyword,
  type EngineOptions,
  type JsonObject,
  type Keyword,
  type KeywordIssue,
  toPointer,
} from '@polyschema/core';
import { createFormatLimits, dataReferences, errorMessages, type FormatComparison } from '@polyschema/keywords';
import { refusing, stockFormats } from './engine';
import { FORMAT_LIMITS, type StandIn } from './stand-in';

type Check = ((...args: unknown[]) => unknown) & { errors?: Partial<ErrorObject>[] | null };

interface Definition {
  readonly type: Keyword['appliesTo'] & readonly string[];
  readonly validate?: Check;
  readonly compile?: (value: unknown, schema: JsonObject, context: object) => Check;
  readonly macro?: (value: unknown, schema: JsonObject, context: object) => JsonObject;
  readonly schema?: boolean;
  readonly async?: boolean;
  readonly modifying?: boolean;
  readonly valid?: boolean;
  readonly error?: { readonly message: unknown };
}

/** A keyword that is only declared, so that Ajv's strict mode allows it. */
function checksNothing(definition: AddedKeywordDefinition | undefined): boolean {
  return definition !== undefined && !['validate', 'compile', 'macro', 'code'].some((field) => field in definition);
}

function common(standIn: StandIn | undefined, options: AjvOptions): EngineOptions {
  const build = options.code?.regExp as ((source: string, flags: string) => RegExp) | undefined;
  return {
    formats: standIn?.formats,
    assertFormats: options.validateFormats,
    regex: build && ((source) => build(source, 'u')),
  };
}

/** An engine with these options refuses each schema that uses an extension of Ajv's, which the stand-in can then take. */
export function detectingExtensions(standIn: StandIn | undefined, options: AjvOptions): EngineOptions {
  const added = [...(standIn?.keywords ?? [])].flatMap(([name, definition]) => (checksNothing(definition) ? [] : name));
  const names = [...added, ...FORMAT_LIMITS, '$async', ...(options.discriminator ? ['discriminator'] : [])];
  return { ...common(standIn, options), keywords: names.map((name) => refusing(name, "is Ajv's")) };
}

function issuesOf(errors: unknown): false | KeywordIssue[] {
  return Array.isArray(errors) && errors.length > 0 && errors.map(({ message }) => ({ message }));
}

function calling(name: string, definition: Definition): Keyword['validate'] {
  const compiled = new WeakMap<JsonObject, Check>();
  return (value, data, context) => {
    const { schema, parent, root, path } = context as typeof context & DataContext;
    const place = {
      instancePath: toPointer(path),
      parentData: parent,
      parentDataProperty: path.at(-1),
      rootData: root,
    };
    if (definition.compile && !compiled.has(schema)) compiled.set(schema, definition.compile(value, schema, {}));
    const check = compiled.get(schema) ?? (definition.validate as Check);
    check.errors = null;
    const result =
      definition.compile || definition.schema === false ? check(data, place) : check(value, data, schema, place);
    const conclude = (verdict: unknown) => Boolean(definition.valid ?? verdict) || issuesOf(check.errors);
    if (definition.async)
      return Promise.resolve(result).then(conclude, (error) => issuesOf(error?.errors) || Promise.reject(error));
    if (result instanceof Promise) throw new Error(`"${name}" gave a promise, but is not declared async`);
    return conclude(result);
  };
}

function asKeyword(name: string, given: AddedKeywordDefinition | undefined, obstacle: string): Keyword {
  const definition = given as Definition | undefined;
  if (!definition || 'code' in definition || definition.modifying)
    return refusing(
      name,
      `is a keyword for Ajv that cannot work together with ${obstacle}; define it in the plug-in's "keywords"`,
    );
  const { macro, type, error } = definition;
  if (macro) {
    const expand = (value: unknown, schema: JsonObject) => macro(value, schema, {});
    return defineKeyword({
      name,
      expand: (value, schema) =>
        type.length > 0 ? { if: { type }, then: expand(value, schema) } : expand(value, schema),
    });
  }
  return {
    name,
    appliesTo: type.length > 0 ? type : undefined,
    contextual: true,
    async: definition.async,
    message: typeof error?.message === 'string' ? error.message : `must pass "${name}" keyword validation`,
    validate: calling(name, definition),
  };
}

/** An engine with these options runs the extensions itself. `obstacle` says why the stand-in cannot. */
export function runningExtensions(standIn: StandIn | undefined, options: AjvOptions, obstacle: string): EngineOptions {
  const added = new Map([...(standIn?.keywords ?? [])].filter(([, definition]) => !checksNothing(definition)));
  for (const name of FORMAT_LIMITS) added.delete(name);
  const comparisons = Object.entries(standIn?.formats ?? stockFormats).flatMap(([name, format]) => {
    const { compare } = format as { compare?: FormatComparison };
    return compare ? [[name, compare] as const] : [];
  });
  return {
    ...common(standIn, options),
    vocabularies: [
      createFormatLimits(Object.fromEntries(comparisons)),
      ...(options.$data ? [dataReferences] : []),
      ...(added.delete('errorMessage') ? [errorMessages] : []),
    ],
    keywords: [
      defineKeyword({ name: '$async' }),
      ...[...added].map(([name, definition]) => asKeyword(name, definition, obstacle)),
    ],
  };
}
