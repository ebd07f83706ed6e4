import type { ValidationIssue } from './issue';

/** Whether an error only says which types or constants a value must have. */
export function isAboutKind({ code, expected }: ValidationIssue): boolean {
  return code === 'wrong-type' || code === 'wrong-value' || (code === 'none-matched' && expected !== undefined);
}

const typesIn = ({ expected }: ValidationIssue): unknown[] => (Array.isArray(expected) ? expected : [expected]);

/** Whether, of two errors at one location, the first adds nothing to the second. */
function echoes(error: ValidationIssue, other: ValidationIssue): boolean {
  if (other.code === 'wrong-type' && error.code === 'wrong-type') {
    return error.expected === other.expected || typesIn(other).every((type) => typesIn(error).includes(type));
  }
  if (other.code === 'wrong-type') return isAboutKind(error);
  // Messages may be replaced or shortened, so equal ones can still come from different demands.
  const isSameDemand = error.expected === other.expected || typeof error.expected === 'object';
  return error.code === other.code && isSameDemand && error.message === other.message;
}

/**
 * Drops the errors that say again what another says: one that is reached by a second path, and beside a wrong type
 * the further types and constants that the same value does not have.
 */
export function withoutEchoes(errors: ValidationIssue[]): ValidationIssue[] {
  if (errors.length < 2) return errors;
  const kept: ValidationIssue[] = [];
  // Hashing a location costs more than comparing a few.
  const byLocation = errors.length > 12 ? new Map<string, number[]>() : undefined;
  const all: number[] = [];
  for (const error of errors) {
    const { instanceLocation } = error;
    const key = byLocation && !isAboutKind(error) ? error.message + instanceLocation : instanceLocation;
    const candidates = byLocation ? (byLocation.get(key) ?? []) : all;
    byLocation?.set(key, candidates);
    const twin = candidates.find((index) => {
      const other = kept[index] as ValidationIssue;
      return other.instanceLocation === instanceLocation && (echoes(error, other) || echoes(other, error));
    });
    if (twin === undefined) candidates.push(kept.push(error) - 1);
    else if (!echoes(error, kept[twin] as ValidationIssue)) kept[twin] = error;
  }
  return kept;
}
