import type { Draft4Keywords } from '@polyschema/draft4';

/** The keywords of draft 6, where `Sub` is the type of a subschema. */
export interface Draft6Keywords<Sub> extends Omit<Draft4Keywords<Sub>, 'id' | 'exclusiveMinimum' | 'exclusiveMaximum'> {
  $id?: string;
  const?: unknown;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  contains?: Sub;
  propertyNames?: Sub;
  examples?: readonly unknown[];
}

export interface Draft6SchemaObject extends Draft6Keywords<Draft6Schema> {}

export type Draft6Schema = Draft6SchemaObject | boolean;
