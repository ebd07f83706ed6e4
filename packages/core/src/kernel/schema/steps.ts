// What keywords mean, in terms that belong to no draft. `Sub` is whatever stands for a subschema. A step keeps those in
// a field `schema` or `schemas`, and one that only decides whether they apply in `condition`.

import type { Decoder, Format } from '../values/format';
import type { TypeName } from '../values/json';
import type { Pattern } from '../values/pattern';
import type { FormatAdvice } from '../values/phrases';
import type { Path } from '../values/pointer';

/** A subschema as a step holds it. Keywords get these from their `PlanContext`. */
export interface PlannedSchema {
  readonly location: string;
}

/** The name of a member, or the index of an item. */
export type Key = string | number;

/** A step as a keyword writes it. `keyword` names another keyword to blame for a failure. */
export type Step<Sub = PlannedSchema> = (Assertion | InPlaceStep<Sub> | ChildStep<Sub> | Hint) & { keyword?: string };

/** The steps that look at the value alone. */
type Assertion =
  /** Nothing passes. */
  | { kind: 'never' }
  /** With `integersAsWritten`, an `ExactNumber` is an integer only if it is written as one, so `1.0` is none. */
  | { kind: 'type'; types: readonly TypeName[]; integersAsWritten?: boolean }
  /** The value must equal one of these. */
  | { kind: 'values'; values: readonly unknown[] }
  | BoundStep
  /** With `exactNumbers` the divisor may also be a `bigint` or an `ExactNumber`. */
  | { kind: 'multipleOf'; divisor: number }
  | { kind: 'pattern'; pattern: Pattern }
  | FormatStep
  /** No two items may be equal. */
  | { kind: 'unique' }
  /** With `when`, the names are required only if the member of that name is present. */
  | { kind: 'required'; names: readonly string[]; when?: string };

export interface BoundStep {
  kind: 'bound';
  /** A number, the code points of a string, the items of an array or the members of an object. */
  of: 'value' | 'length' | 'items' | 'members';
  side: 'min' | 'max';
  /** With `exactNumbers` it may also be a `bigint` or an `ExactNumber`. */
  limit: number;
  /** For `'value'` alone. */
  exclusive?: boolean;
}

export interface FormatStep {
  kind: 'format';
  name: string;
  format: Format;
  /** Says why a value is not in the format, or shows one that is. The default is the format's own `advise`. */
  advise?(name: string, value: string | number): FormatAdvice | undefined;
}

/** The steps that apply subschemas to the value itself. */
type InPlaceStep<Sub> =
  | { kind: 'all'; schemas: readonly Sub[] }
  /** Like `all` of one schema, but `keywordLocation` goes on through the keyword rather than to where that schema stands. */
  | { kind: 'reference'; schema: Sub }
  /** At least one branch must pass, or exactly one. */
  | { kind: 'any' | 'one'; schemas: readonly Sub[] }
  /** A `probe` cannot fail: if its schema passes, that annotates and evaluates. */
  | { kind: 'not' | 'probe'; schema: Sub }
  /** The schema applies if the verdict of `condition` is `is`. */
  | { kind: 'conditional'; condition: Sub; is: boolean; schema: Sub }
  /** The schema applies if the member of that name is present. */
  | { kind: 'dependent'; when: string; schema: Sub };

/** The steps that apply subschemas to members, items, names or decoded content. */
type ChildStep<Sub> =
  | { kind: 'namedMembers'; schemas: ReadonlyMap<string, Sub> }
  | { kind: 'matchingMembers'; pattern: Pattern; schema: Sub }
  /** For the members that have none of the names and match none of the patterns. */
  | { kind: 'otherMembers'; names: ReadonlySet<string>; patterns: readonly Pattern[]; schema: Sub }
  /** The name of each member must pass the schema. */
  | { kind: 'memberNames'; schema: Sub }
  /** Each schema is for the item at its position. */
  | { kind: 'positions'; schemas: readonly Sub[] }
  /** For every item from an index on. */
  | { kind: 'items'; from: number; schema: Sub }
  /** The number of items that pass must lie between `min` and `max`. With `evaluates`, those count as evaluated. */
  | { kind: 'contains'; schema: Sub; min: number; max: number; evaluates: boolean }
  /** For the members or items that nothing else in force in the step's schema evaluates. */
  | { kind: 'unevaluated'; of: 'members' | 'items'; schema: Sub }
  /**
   * A string must get through the last of the decoders, and the result must pass the schema if there is one.
   * A string that an earlier decoder rejects passes, since that is another step's to report.
   */
  | { kind: 'decode'; decoders: readonly NamedDecoder[]; schema: Sub | undefined };

export interface NamedDecoder {
  name: string;
  decode: Decoder;
}

/** The steps that never change the verdict. */
type Hint =
  | { kind: 'default'; value: unknown }
  /** Tells errors which branch of a sibling choice is meant, from a member's value and the branch's location. */
  | { kind: 'discriminator'; member: string; selects(tag: string, location: string): boolean }
  /** Words for the errors about a value of one type, from the step's schema or from what that applies in place. */
  | { kind: 'remark'; about: TypeName; text: string }
  | MessageStep;

/** A value of the data inside a message: at `path` from the root, or from the value `up` levels above the step's own. */
export interface DataReference {
  readonly up?: number;
  readonly path: Path;
  /** It stands for the name or index under which that value lies. */
  readonly isKey?: boolean;
}

/**
 * Replaces the messages of errors that arise in or below the step's schema. The nearest schema wins, and in one schema the
 * first step that fits. Each field that is given narrows which errors it is for.
 */
export interface MessageStep {
  kind: 'message';
  text: string | readonly (string | DataReference)[];
  /** Those of this keyword of the schema. */
  ofKeyword?: string;
  /** Those that miss this member of the value, or miss any because this one is present. */
  missing?: string;
  requiredBy?: string;
  /** Those in or below this member or item of the value. */
  part?: string | number;
}
