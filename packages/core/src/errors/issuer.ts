import type { Visit } from '../evaluate/visit';
import { isSmall } from '../json/preview';
import { typeNameOf } from '../json/types';
import type { PlannedStep } from '../plan/plan';
import type { Program } from '../program';
import type { ValidationIssue } from './issue';
import { phrase } from './messages';
import { Secrets } from './secrets';
import { nearest } from './suggest';

const MOST_SUGGESTIONS = 50;

/** Makes the errors of one call, and keeps write-only data out of them. */
export class Issuer {
  private suggestions = 0;

  readonly secrets: Secrets | undefined;

  constructor(readonly program: Program) {
    this.secrets = program.hasSecrets ? new Secrets(program) : undefined;
  }

  /** An error without its message, which `finish` adds. Here `actual` must say nothing of the value. */
  start(
    visit: Visit,
    { site }: PlannedStep,
    code: ValidationIssue['code'],
    expected?: unknown,
    actual?: unknown,
  ): ValidationIssue {
    return {
      code,
      keyword: site.keyword ?? visit.via?.site.keyword ?? 'false',
      message: '',
      instanceLocation: visit.instanceLocation,
      keywordLocation: visit.keywordLocation + site.step,
      absoluteKeywordLocation: site.location,
      expected,
      actual,
    };
  }

  /** The same for an error that shows the value, or a measure of it. */
  showing(
    visit: Visit,
    step: PlannedStep,
    code: ValidationIssue['code'],
    expected: unknown,
    actual: unknown,
  ): ValidationIssue {
    return this.start(visit, step, code, expected, this.shown(visit.instanceLocation, actual));
  }

  /** What an error may hold of a value. */
  shown(instanceLocation: string, value: unknown): unknown {
    if (this.secrets?.hides(instanceLocation, value)) return undefined;
    return (typeof value === 'object' || typeof value === 'bigint') && !isSmall(value) ? typeNameOf(value) : value;
  }

  suggest(error: ValidationIssue, text: unknown, candidates: Iterable<unknown>): ValidationIssue {
    const suggestion =
      typeof text === 'string' && this.suggestions++ < MOST_SUGGESTIONS ? nearest(text, candidates) : undefined;
    if (suggestion !== undefined) error.suggestion = suggestion;
    return error;
  }

  finish(error: ValidationIssue): ValidationIssue {
    return phrase(error, this.program.messages);
  }
}
