import type { IssueCode, IssueOf, ValidationIssue, ValidationResult } from '../../kernel/values/issue';

export function hasCode<Code extends IssueCode>(
  error: ValidationIssue,
  code: Code,
): error is ValidationIssue & IssueOf<Code> {
  return error.code === code;
}

export function causesOf(error: ValidationIssue): ValidationIssue[] {
  return (error.causes !== undefined && Object.hasOwn(error, 'causes') && error.causes) || [];
}

/** Shared by all valid data, so that `validate` allocates nothing for it. */
export const VALID: ValidationResult<never> = /* @__PURE__ */ Object.freeze({
  valid: true,
  errors: /* @__PURE__ */ Object.freeze([]),
});
