import type { Draft2020Keywords } from '@polyschema/draft2020';

/** The keywords of v1, where `Sub` is the type of a subschema. */
export interface V1Keywords<Sub> extends Draft2020Keywords<Sub> {
  propertyDependencies?: Readonly<Record<string, Readonly<Record<string, Sub>>>>;
}

export interface V1SchemaObject extends V1Keywords<V1Schema> {}

export type V1Schema = V1SchemaObject | boolean;
