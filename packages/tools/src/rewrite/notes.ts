import { type Schema, SchemaError, type SchemaPlace } from '@polyschema/core';

export type NoteCode =
  /** A keyword had no effect and would have gained one, so its name now starts with `x-`. */
  | 'keyword-set-aside'
  /** An anchor could not be kept. References to it have become pointers. */
  | 'anchor-dropped'
  | 'format-not-asserted'
  | 'format-asserted'
  | 'vocabulary-kept'
  /** Another document was left as it is. */
  | 'other-document'
  /** A reference that validation never reaches leads nowhere. */
  | 'unresolved-reference'
  /** A bundle's documents were brought to one draft. */
  | 'migrated';

/** Something that could not be carried over as it was. */
export interface Note {
  readonly code: NoteCode;
  readonly message: string;
  /** Where it stands in the input. */
  readonly place: SchemaPlace;
}

export interface Rewritten {
  readonly schema: Schema;
  readonly notes: readonly Note[];
}

export function refusal(reason: string, place: SchemaPlace): SchemaError {
  return new SchemaError('cannot-rewrite', reason, { place });
}
