import type { TypeName } from '@polyschema/core';

/** The keywords of draft 4, where `Sub` is the type of a subschema. Extend it to describe a dialect of your own. */
export interface Draft4Keywords<Sub> {
  $schema?: string;
  id?: string;
  $ref?: string;
  definitions?: Readonly<Record<string, Sub>>;

  title?: string;
  description?: string;
  default?: unknown;

  type?: TypeName | readonly TypeName[];
  enum?: readonly unknown[];
  format?: string;

  multipleOf?: number;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: boolean;
  exclusiveMaximum?: boolean;

  minLength?: number;
  maxLength?: number;
  pattern?: string;

  items?: Sub | readonly Sub[];
  additionalItems?: Sub | boolean;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;

  properties?: Readonly<Record<string, Sub>>;
  patternProperties?: Readonly<Record<string, Sub>>;
  additionalProperties?: Sub | boolean;
  required?: readonly string[];
  dependencies?: Readonly<Record<string, Sub | readonly string[]>>;
  minProperties?: number;
  maxProperties?: number;

  allOf?: readonly Sub[];
  anyOf?: readonly Sub[];
  oneOf?: readonly Sub[];
  not?: Sub;

  /** Any other unknown keyword is taken for a misspelling. */
  [extension: `x-${string}`]: unknown;
}

export interface Draft4SchemaObject extends Draft4Keywords<Draft4Schema> {}

/** In draft 4, `true` and `false` are no schemas yet. */
export type Draft4Schema = Draft4SchemaObject;
