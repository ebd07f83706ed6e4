import type { Decoder, Format } from '../dialect/format';
import type { TypeName } from '../json/types';
import type { Pattern } from './pattern';

/** A subschema as a step holds it. Keywords get these from their `PlanContext`. */
export interface PlannedSchema {
  readonly location: string;
}

/** What a bound measures: a number, the code points of a string, the items of an array or the members of an object. */
export type Measure = 'value' | 'length' | 'items' | 'members';

/** Steps that judge a value by itself. Each passes the types that it does not speak of. */
type Assertion =
  | { kind: 'never' }
  | { kind: 'type'; types: readonly TypeName[] }
  | { kind: 'values'; values: readonly unknown[] }
  | { kind: 'bound'; of: Measure; side: 'min' | 'max'; limit: number; exclusive?: boolean }
  | { kind: 'multipleOf'; divisor: number }
  | { kind: 'pattern'; pattern: Pattern }
  | { kind: 'format'; name: string; format: Format }
  | { kind: 'unique' }
  /** With `when`, only if the member of that name is present. */
  | { kind: 'required'; names: readonly string[]; when?: string };

/** Steps that apply subschemas to the parts of a value. */
type Walk<Sub> =
  | { kind: 'namedMembers'; schemas: ReadonlyMap<string, Sub> }
  | { kind: 'matchingMembers'; pattern: Pattern; schema: Sub }
  /** The members that have none of the names and match none of the patterns. */
  | { kind: 'otherMembers'; names: ReadonlySet<string>; patterns: readonly Pattern[]; schema: Sub }
  | { kind: 'memberNames'; schema: Sub }
  | { kind: 'positions'; schemas: readonly Sub[] }
  | { kind: 'items'; from: number; schema: Sub }
  /** `evaluates` says whether the matching items count as evaluated. */
  | { kind: 'contains'; schema: Sub; min: number; max: number; evaluates: boolean }
  | { kind: 'unevaluated'; of: 'members' | 'items'; schema: Sub }
  /**
   * A string must get through the last of the decoders, and the result must pass the schema if there is one.
   * A string that an earlier decoder rejects passes, since that is another step's to report.
   */
  | { kind: 'decode'; decoders: readonly { name: string; decode: Decoder }[]; schema: Sub | undefined };

/** Steps that apply subschemas to the value itself. */
type Combination<Sub> =
  | { kind: 'all'; schemas: readonly Sub[] }
  | { kind: 'any' | 'one'; schemas: readonly Sub[] }
  /** A `probe` cannot fail: if its schema passes, it annotates and evaluates. */
  | { kind: 'reference' | 'not' | 'probe'; schema: Sub }
  /** Applies if the verdict of `condition` is `is`. */
  | { kind: 'conditional'; condition: Sub; is: boolean; schema: Sub }
  /** Applies if the member of that name is present. */
  | { kind: 'dependent'; when: string; schema: Sub };

/** Steps that never change the verdict. */
type Hint =
  | { kind: 'default'; value: unknown }
  /** Tells errors which branch of a sibling choice is meant, from a member's value and the branch's location. */
  | { kind: 'discriminator'; member: string; selects(tag: string, location: string): boolean };

/** What keywords mean, in terms that belong to no draft. `keyword` names another keyword to blame for a failure. */
export type Step<Sub = PlannedSchema> = (Assertion | Walk<Sub> | Combination<Sub> | Hint) & { keyword?: string };
