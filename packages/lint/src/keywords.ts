// What a keyword does is learnt from the steps that it plans, so the rules hold in every dialect.
import {
  type Dialect,
  type EngineOptions,
  type Format,
  type JsonObject,
  type Keyword,
  type PlanContext,
  type Step,
  valueAt,
} from '@polyschema/core';
import { isObject, isSchema } from '@polyschema/core/toolkit';

/** A schema object, and what it is read with. */
export interface Reading {
  readonly schema: JsonObject;
  readonly dialect: Dialect;
  readonly options: Readonly<EngineOptions>;
}

export function namesIn(schema: JsonObject): string[] {
  return Object.keys(schema).filter((name) => schema[name] !== undefined);
}

export function isEmptySchema(value: unknown): boolean {
  return value === true || (isObject(value) && namesIn(value).length === 0);
}

export function formatOf(name: string, { dialect, options }: Reading): Format | undefined {
  return (valueAt(options.formats, [name]) ?? valueAt(dialect.formats, [name])) as Format | undefined;
}

/** The values in the places where a keyword has its subschemas. */
export function subschemasIn({ subschemas }: Keyword, value: unknown): unknown[] {
  const layout = subschemas?.layout;
  if (typeof layout === 'function') return layout(value).map((path) => valueAt(value, path));
  if (layout === 'map') return namesIn(value as JsonObject).map((name) => (value as JsonObject)[name]);
  return layout === undefined ? [] : layout !== 'one' && Array.isArray(value) ? value : [value];
}

function hasValueType({ valueType, subschemas }: Keyword, value: unknown): boolean {
  const type = valueType ?? subschemas?.layout;
  if (type === 'array' || type === 'list' || type === 'strings') return Array.isArray(value);
  if (type === 'object' || type === 'map') return isObject(value);
  if (type === 'count' || type === 'number') return typeof value === 'number' || typeof value === 'bigint';
  return valueType === undefined || typeof value === valueType;
}

/** Whether a value has the shape that a keyword takes. */
export function takes(keyword: Keyword, value: unknown, reading: Reading): boolean {
  try {
    return (
      hasValueType(keyword, value) &&
      keyword.checkValue?.(value, { options: reading.options, format: (name) => formatOf(name, reading) }) ===
        undefined &&
      subschemasIn(keyword, value).every(isSchema)
    );
  } catch {
    // A keyword of another dialect may not expect this value at all.
    return false;
  }
}

/** The steps of a keyword, or none if it cannot be planned. `answers` replaces parts of what the keyword may ask. */
export function stepsOf(keyword: Keyword, reading: Reading, answers?: Partial<PlanContext>): readonly Step[] {
  const { schema, dialect, options } = reading;
  if (!keyword.plan || !takes(keyword, schema[keyword.name], reading)) return [];
  const context: Partial<PlanContext> = {
    options,
    format: (name) => formatOf(name, reading),
    sibling: (name) => (dialect.keywords.has(name) ? valueAt(schema, [name]) : undefined),
    locate: () => undefined,
    pattern: (source) => ({ source, test: (text) => (options.regex?.(source) ?? new RegExp(source, 'u')).test(text) }),
  };
  try {
    const planned = keyword.plan(schema[keyword.name], Object.assign(context, answers) as PlanContext);
    return ([] as Step[]).concat(planned ?? []);
  } catch {
    // The engine reports a keyword that cannot work.
    return [];
  }
}

/** Whether a step can fail. */
export function asserts(step: Step): boolean {
  if (step.kind === 'bound') return step.of === 'value' || step.side === 'max' || step.limit > 0;
  if (step.kind === 'required') return step.names.length > 0;
  return !['default', 'discriminator', 'probe', 'remark'].includes(step.kind);
}

/** OpenAPI's keyword, or Swagger's. Where it is ignored, a schema passes less and not more. */
export function isNullable(name: string): boolean {
  return name === 'nullable' || name === 'x-nullable';
}

/** With this option of the OpenAPI dialects, `nullable` allows null whatever stands beside it. */
export function isNullableLoose(options: Readonly<EngineOptions>): boolean {
  return Boolean((options as { looseNullable?: boolean }).looseNullable);
}

/** Whether a keyword has no meaning of its own, but is there for a sibling to read, as `minContains` is. */
export function isModifier(keyword: Keyword): boolean {
  const { valueType, plan, validate, expand, subschemas, annotation, identifies } = keyword;
  return Boolean(valueType) && !(plan || validate || expand || subschemas || annotation || identifies);
}

/**
 * What is lost if a keyword is ignored: something that `checks`, something that `helps` as a default does, or nothing.
 * A title or a description is for the reader of the schema, and is never lost.
 */
export function effectOf(keyword: Keyword, reading: Reading): 'checks' | 'helps' | undefined {
  const { name, subschemas } = keyword;
  const value = reading.schema[name];
  if (keyword.onlyFor) return value === true ? 'checks' : undefined;
  if (keyword.refers || keyword.validate || keyword.expand) return 'checks';
  if (isNullable(name)) return value === true ? 'helps' : undefined;
  if (isModifier(keyword)) return value === false ? undefined : 'checks';
  if (subschemas) {
    const { target, when } = subschemas;
    const isIdle = target === 'none' || when?.(reading.schema) === false;
    const passesAll = isEmptySchema(value) && target !== 'negation' && name !== 'contains';
    return isIdle || passesAll || (keyword.annotation && !reading.options.assertContent) ? undefined : 'checks';
  }
  if (keyword.plan && !takes(keyword, value, reading)) return 'checks';
  const steps = stepsOf(keyword, reading);
  return steps.some(asserts) ? 'checks' : steps.some(({ kind }) => kind === 'default') ? 'helps' : undefined;
}

/** Whether a dialect has a keyword of that name, and takes the value for it. */
export function takesIn(dialect: Dialect, name: string, value: unknown, { schema, options }: Reading): boolean {
  const keyword = dialect.keywords.get(name);
  return keyword !== undefined && takes(keyword, value, { schema, dialect, options });
}
