// Steps that never change the verdict.
import type { TypeMask, TypeName } from '../../base/json';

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

/** The value is not meant for the validator's `mode`. Planning for that mode decides where this rejects it. */
export interface MarkStep {
  kind: 'mark';
  onlyFor: 'read' | 'write';
}

export const hintKind: { types(): TypeMask } = { types: () => 0 };
