import type { Draft6Keywords } from '@polyschema/draft6';

/** The keywords of draft 7, where `Sub` is the type of a subschema. */
export interface Draft7Keywords<Sub> extends Draft6Keywords<Sub> {
  if?: Sub;
  then?: Sub;
  else?: Sub;
  readOnly?: boolean;
  writeOnly?: boolean;
  $comment?: string;
  contentEncoding?: string;
  contentMediaType?: string;
}

export interface Draft7SchemaObject extends Draft7Keywords<Draft7Schema> {}

export type Draft7Schema = Draft7SchemaObject | boolean;
