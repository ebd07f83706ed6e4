import { createEngine, type EngineOptions, type Schema, SchemaError, type Validator } from '@polyschema/core';
import { GENERATED_NOTICE, isObject, preview } from '@polyschema/core/toolkit';
import { dialects } from '@polyschema/dialects';
import { isTypeName, typeName } from './declarations/text/identifiers';
import { nameOfFile } from './declarations/text/suggestions';
import { writeTypes } from './declarations/writer';
import type { ToolOptions } from './graph/open';
import { type Subjects, subjectsOf, subjectsOfValidator } from './types/subjects';

export { typedSchemasIn } from './types/subjects';
export { isTypeName };

export interface TypesOptions extends Pick<ToolOptions, 'engine'>, EngineOptions {
  /** The name of the root type. The default comes from the schema's title or its file, or else is `Data`. */
  readonly name?: string;
}

type Input = Schema | string | Validator<unknown>;

const isValidator = (input: Input): input is Validator<unknown> => isObject(input) && typeof input.is === 'function';

function expectName(name: unknown): void {
  if (name === undefined || (typeof name === 'string' && isTypeName(name))) return;
  const better = typeof name === 'string' ? typeName(name) : undefined;
  const reason = `name must be an identifier that can name a type, such as "${better ?? 'Data'}", not ${preview(name)}`;
  throw new SchemaError('invalid-option', reason);
}

function expectOnly(options: object, allowed: readonly string[], settledBy: string): void {
  const [late] = Object.entries(options).find(([name, value]) => value !== undefined && !allowed.includes(name)) ?? [];
  if (late) throw new SchemaError('invalid-option', `The option ${late} comes too late for ${settledBy}`);
}

function subjectsFor(input: Input, { name, engine, ...options }: TypesOptions): Subjects {
  expectName(name);
  if (isValidator(input)) {
    expectOnly({ engine, ...options }, [], 'a validator; give it to compile()');
    return subjectsOfValidator(input);
  }
  if (!engine) return subjectsOf(input, createEngine({ ...options, dialects: options.dialects ?? dialects }), {});
  expectOnly(
    options,
    ['baseUri', 'mode', 'onWarning', 'strict', 'checkSchemas'],
    'an engine; give it to createEngine()',
  );
  return subjectsOf(input, engine, options);
}

/** `toTypes` for several schemas in one text, with what they share written once. */
export function toSharedTypes(inputs: readonly (readonly [schema: Input, options: TypesOptions])[]): string {
  const all = inputs.map(([input, options]) => ({ ...subjectsFor(input, options), name: options.name }));
  const roots = all
    .filter(({ isTable, name }) => !isTable || name !== undefined)
    .map(({ root, name }) => ({ ...root, name, fallbackName: nameOfFile(root.sub.source?.document.uri ?? '') }));
  const definitions = all.flatMap((subjects) => subjects.definitions);
  return `${GENERATED_NOTICE}\n\n${writeTypes(roots, definitions, []).text}`;
}

/**
 * The text of a `.d.ts` file that exports the type of a schema's data, and a type for each of its definitions. It takes a
 * schema, its URI, a validator or an OpenAPI document. Valid data always fits the type.
 */
export function toTypes(schema: Schema | string | Validator<unknown>, options: TypesOptions = {}): string {
  return toSharedTypes([[schema, options]]);
}
