import { hasCode, type ValidationIssue } from './issue';

/** Whether an error only says which types or constants a value must have. */
export function isAboutKind(error: ValidationIssue): boolean {
  return (
    error.code === 'wrong-type' || error.code === 'wrong-value' || (hasCode(error, 'none-matched') && !!error.expected)
  );
}

/**
 * Drops the errors that say again what another says: one that is reached by a second path, and after a wrong type
 * the further types and constants that the same value does not have.
 */
export function withoutEchoes(errors: ValidationIssue[]): ValidationIssue[] {
  if (errors.length < 2) return errors;
  const mistyped = new Map<string, ValidationIssue>();
  for (const error of errors) {
    if (error.code === 'wrong-type' && !mistyped.has(error.instanceLocation))
      mistyped.set(error.instanceLocation, error);
  }
  const seen = new Map<string, ValidationIssue[]>();
  return errors.filter((error) => {
    if (isAboutKind(error) && (mistyped.get(error.instanceLocation) ?? error) !== error) return false;
    const key = `${error.message} ${error.instanceLocation}`;
    const alike = seen.get(key) ?? [];
    // Messages may be replaced or shortened, so equal ones can still come from different demands.
    if (alike.some((other) => other.code === error.code && isSameDemand(other.expected, error.expected))) return false;
    seen.set(key, [...alike, error]);
    return true;
  });
}

function isSameDemand(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === 'object' && typeof b === 'object');
}
