// Steps that never change the verdict.
import type { TypeMask, TypeName } from '../../base/json';
import type { Path } from '../../base/pointer';

export interface DefaultStep {
  kind: 'default';
  value: unknown;
}

/** Tells errors which branch of a sibling choice is meant, from a member's value and the branch's location. */
export interface DiscriminatorStep {
  kind: 'discriminator';
  member: string;
  selects(tag: string, location: string): boolean;
}

/** Words for the errors about a value of one type, from the step's schema or from what that applies in place. */
export interface RemarkStep {
  kind: 'remark';
  about: TypeName;
  text: string;
}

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

/** The value is not meant for the validator's `mode`. Planning for that mode decides where this rejects it. */
export interface MarkStep {
  kind: 'mark';
  onlyFor: 'read' | 'write';
}

export const hintKind: { types(): TypeMask } = { types: () => 0 };
