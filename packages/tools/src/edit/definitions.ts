import { type Schema, SchemaError, type Subschema } from '@polyschema/core';
import { encodeFragment, isObject, jsonEqual, preview, withinStack } from '@polyschema/core/toolkit';
import { definitionsKeyword, namesIn, placeOf, written } from '../graph/nodes';
import { expectSchema, openDocument, type ToolOptions } from '../graph/open';
import type { Walker } from '../graph/walker';
import { danglingIn, expectResolved, isUnfilled, UNFILLED } from './dangling';

export function duplicateDefinition(name: string, at: Subschema): SchemaError {
  const reason = `Two different definitions have the name ${JSON.stringify(name)}`;
  return new SchemaError('duplicate-definition', reason, { place: placeOf(at) });
}

export function unknownDefinition(name: string, root: Subschema): SchemaError {
  return new SchemaError('unknown-definition', `There is no definition ${JSON.stringify(name)}`, {
    place: placeOf(root),
  });
}

/** A schema as an object that says the same. */
export function asObject(schema: Schema): object {
  if (typeof schema !== 'boolean') return schema;
  return schema ? {} : { not: {} };
}

/** One name among the definitions at the root of a document. */
class Slot {
  private readonly walker: Walker;
  readonly found: Subschema | undefined;
  readonly path: readonly [keyword: string, name: string];

  constructor(
    schemaOrUri: Schema | string,
    name: string,
    private readonly options: ToolOptions,
  ) {
    if (typeof name !== 'string') {
      throw new SchemaError('invalid-option', `The name of a definition must be a string, not ${preview(name)}`);
    }
    this.walker = openDocument(schemaOrUri, options);
    const { root } = this.walker;
    this.found = this.walker.definitionsOf(root).find(({ path }) => path[1] === name);
    const sibling = this.found ?? this.walker.definitionsOf(root)[0];
    this.path = [sibling?.path[0] ?? definitionsKeyword(root.dialect, namesIn(root.schema)), name];
  }

  get schema(): Schema {
    return this.walker.root.schema;
  }

  expectFound(): Subschema {
    if (this.found) return this.found;
    throw unknownDefinition(this.path[1], this.walker.root);
  }

  set(definition: Schema): Schema {
    expectSchema(definition, placeOf(this.walker.root, ...this.path));
    return this.withDefinitions((others) => ({ ...others, [this.path[1]]: definition }));
  }

  remove(): Schema {
    return this.withDefinitions(({ [this.path[1]]: _, ...others }) => others);
  }

  private withDefinitions(change: (definitions: Readonly<Record<string, unknown>>) => object): Schema {
    const { root } = this.walker;
    const [keyword] = this.path;
    const definitions = written(root, keyword) ?? {};
    if (!isObject(definitions)) {
      const reason = `"${keyword}" must be an object, not ${preview(definitions)}`;
      throw new SchemaError('invalid-keyword-value', reason, { place: placeOf(root, keyword) });
    }
    const edited = { ...asObject(root.schema), [keyword]: change(definitions) };
    return withinStack(() => expectResolved(edited, root.dialect, this.options, danglingIn(this.walker)));
  }
}

/** The names of the definitions at the root of a schema. */
export function listDefinitions(schemaOrUri: Schema | string, options: ToolOptions = {}): string[] {
  const walker = openDocument(schemaOrUri, options);
  return [...new Set(walker.definitionsOf(walker.root).map(({ path }) => path[1] as string))];
}

export function findDefinition(
  schemaOrUri: Schema | string,
  name: string,
  options: ToolOptions = {},
): Schema | undefined {
  return new Slot(schemaOrUri, name, options).found?.schema;
}

export function hasDefinition(schemaOrUri: Schema | string, name: string, options?: ToolOptions): boolean {
  return findDefinition(schemaOrUri, name, options) !== undefined;
}

/** A schema that refers to a definition, from anywhere in the root's resource. */
export function referenceTo(schemaOrUri: Schema | string, name: string, options: ToolOptions = {}): { $ref: string } {
  const { pointer } = new Slot(schemaOrUri, name, options).expectFound();
  return { $ref: `#${encodeFragment(pointer)}` };
}

/** The definition's references are read as those of the schema. Adding the same one again changes nothing. */
export function addDefinition(
  schemaOrUri: Schema | string,
  name: string,
  definition: Schema,
  options: ToolOptions = {},
): Schema {
  return fill(new Slot(schemaOrUri, name, options), name, definition);
}

function fill(slot: Slot, name: string, definition: Schema): Schema {
  const { found } = slot;
  if (found && !isUnfilled(found.schema) && !jsonEqual(found.schema, definition))
    throw duplicateDefinition(name, found);
  return slot.set(definition);
}

/** Reserves a name, so that other definitions can refer to it before it is filled. */
export function declareDefinition(schemaOrUri: Schema | string, name: string, options: ToolOptions = {}): Schema {
  const slot = new Slot(schemaOrUri, name, options);
  return slot.found ? slot.schema : slot.set({ $ref: UNFILLED });
}

/** As `addDefinition`, for a name that must have been declared. */
export function fillDefinition(
  schemaOrUri: Schema | string,
  name: string,
  definition: Schema,
  options: ToolOptions = {},
): Schema {
  const slot = new Slot(schemaOrUri, name, options);
  slot.expectFound();
  return fill(slot, name, definition);
}

export function replaceDefinition(
  schemaOrUri: Schema | string,
  name: string,
  definition: Schema,
  options: ToolOptions = {},
): Schema {
  const slot = new Slot(schemaOrUri, name, options);
  slot.expectFound();
  return slot.set(definition);
}

/** It throws if something still refers to the definition. */
export function removeDefinition(schemaOrUri: Schema | string, name: string, options: ToolOptions = {}): Schema {
  const slot = new Slot(schemaOrUri, name, options);
  slot.expectFound();
  return slot.remove();
}
