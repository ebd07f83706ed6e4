import type { SchemaPlace } from './exceptions';

/** Something in a schema, or in the options, that is allowed but is seldom what its author meant. */
export interface SchemaWarning {
  readonly code: string;
  /** Names the cause, and says what to do. */
  readonly message: string;
  /** For an option, the place of the schema that it was given for. */
  readonly place: SchemaPlace;
  /** The place as one text: `document#pointer`. */
  readonly location: string;
  /** Whether less is checked than it says, which is what `strict` refuses. */
  readonly checksLess: boolean;
}
