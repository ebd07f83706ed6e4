import type { TypeName } from '@polyschema/core';
import type { Draft4Keywords } from '@polyschema/draft4';

type Union<Sub> = TypeName | 'any' | readonly (TypeName | 'any' | Sub)[];
type Later = 'multipleOf' | 'minProperties' | 'maxProperties' | 'allOf' | 'anyOf' | 'oneOf' | 'not';

/** The keywords of draft 3, where `Sub` is the type of a subschema. */
export interface Draft3Keywords<Sub> extends Omit<Draft4Keywords<Sub>, Later | 'type' | 'required' | 'dependencies'> {
  type?: Union<Sub>;
  disallow?: Union<Sub>;
  extends?: Sub | readonly Sub[];
  divisibleBy?: number;
  required?: boolean;
  dependencies?: Readonly<Record<string, Sub | string | readonly string[]>>;
}

export interface Draft3SchemaObject extends Draft3Keywords<Draft3Schema> {}

export type Draft3Schema = Draft3SchemaObject;
