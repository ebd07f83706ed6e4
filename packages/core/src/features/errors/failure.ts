import type { Key } from '../../kernel/schema/steps';

/** A container with more failing parts than this is not searched further: its errors will fill most lists anyway. */
export const MOST_FAILING_PARTS = 100;

/** Where in a value the faults lie: the members or items that fail, each with the same for itself. */
export class Failure {
  /** For a part: where it stands in its container, and the next part that fails there. */
  key: Key = '';
  value: unknown = undefined;
  next: Failure | undefined = undefined;

  constructor(
    /** Whether all its parts were searched. If so, the two fields below say what was found. */
    readonly isSearched = false,
    readonly firstPart: Failure | undefined = undefined,
    readonly hasRequiredMembers = false,
  ) {}
}

/** Appends a failing part after `last`, and gives it. */
export function addPart(last: Failure | undefined, part: Failure, key: Key, value: unknown): Failure {
  part.key = key;
  part.value = value;
  if (last !== undefined) last.next = part;
  return part;
}
