import type { Draft2019Keywords } from '@polyschema/draft2019';

/** The keywords of 2020-12, where `Sub` is the type of a subschema. */
export interface Draft2020Keywords<Sub>
  extends Omit<Draft2019Keywords<Sub>, '$recursiveRef' | '$recursiveAnchor' | 'items' | 'additionalItems'> {
  $dynamicRef?: string;
  $dynamicAnchor?: string;
  prefixItems?: readonly Sub[];
  items?: Sub;
}

export interface Draft2020SchemaObject extends Draft2020Keywords<Draft2020Schema> {}

export type Draft2020Schema = Draft2020SchemaObject | boolean;
