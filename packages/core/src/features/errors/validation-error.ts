import { BRAND, EngineError } from '../../kernel/values/exceptions';
import type { ValidationIssue } from '../../kernel/values/issue';

/** Thrown by `assert`. */
export class ValidationError extends EngineError {
  /** @internal */
  get [BRAND](): string {
    return 'ValidationError';
  }

  override readonly name = 'ValidationError';
  readonly errors: readonly ValidationIssue[];

  constructor(errors: readonly ValidationIssue[]) {
    const shown = errors.slice(0, 5).map((error) => `${error.instanceLocation || 'the value'} ${error.message}`);
    if (errors.length > shown.length) shown.push(`and ${errors.length - shown.length} more`);
    super(shown.join('; '));
    this.errors = errors;
  }
}
