import type { Draft7Keywords } from '@polyschema/draft7';

/** The keywords of 2019-09, where `Sub` is the type of a subschema. `definitions` and `dependencies` still work. */
export interface Draft2019Keywords<Sub> extends Draft7Keywords<Sub> {
  $anchor?: string;
  $recursiveRef?: '#';
  $recursiveAnchor?: boolean;
  $defs?: Readonly<Record<string, Sub>>;
  $vocabulary?: Readonly<Record<string, boolean>>;
  dependentSchemas?: Readonly<Record<string, Sub>>;
  dependentRequired?: Readonly<Record<string, readonly string[]>>;
  unevaluatedProperties?: Sub;
  unevaluatedItems?: Sub;
  minContains?: number;
  maxContains?: number;
  deprecated?: boolean;
  contentSchema?: Sub;
}

export interface Draft2019SchemaObject extends Draft2019Keywords<Draft2019Schema> {}

export type Draft2019Schema = Draft2019SchemaObject | boolean;
