import type { Subschema } from '@polyschema/core';
import type { Members } from '../rewrite/tree';

/** What a `$ref` of a copy holds. */
export interface Definition {
  readonly name: string;
  node: Subschema;
  schema: Members | boolean;
}
