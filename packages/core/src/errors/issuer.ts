import type { Visit } from '../evaluate/visit';
import { parsePointer } from '../json/pointer';
import { isSmall } from '../json/preview';
import { typeNameOf } from '../json/types';
import type { PlannedStep } from '../plan/plan';
import type { Program } from '../program';
import { applicableAlong } from '../registry/applicable';
import type { ValidationIssue } from './issue';
import { phrase } from './messages';
import { nearest } from './suggest';

/** Codes whose `actual` says nothing of the value. */
const HARMLESS = new Set(['wrong-type', 'unexpected-property', 'unexpected-item', 'several-matched']);
const MOST_SUGGESTIONS = 50;

/** Makes the errors of one call, and keeps write-only data out of them. */
export class Issuer {
  private suggestions = 0;

  constructor(readonly program: Program) {}

  /** An error without its message, which `finish` adds once all its fields are set. */
  start(
    visit: Visit,
    { site }: PlannedStep,
    code: ValidationIssue['code'],
    expected: unknown,
    actual: unknown,
  ): ValidationIssue {
    return {
      code,
      keyword: site.keyword ?? visit.via?.site.keyword ?? 'false',
      message: '',
      instanceLocation: visit.instanceLocation,
      keywordLocation: visit.keywordLocation + site.step,
      absoluteKeywordLocation: site.location,
      expected,
      actual:
        this.program.hasSecrets && !HARMLESS.has(code) && this.isSecret(visit.instanceLocation, actual)
          ? undefined
          : excerpt(actual),
    };
  }

  finish(error: ValidationIssue): ValidationIssue {
    return phrase(error, this.program.settings.messages);
  }

  suggest(error: ValidationIssue, text: unknown, candidates: Iterable<unknown>): ValidationIssue {
    const suggestion =
      typeof text === 'string' && this.suggestions++ < MOST_SUGGESTIONS ? nearest(text, candidates) : undefined;
    if (suggestion !== undefined) error.suggestion = suggestion;
    return error;
  }

  /** Whether any subschema that may apply there or above marks the value as write-only. A container may hold one. */
  isSecret(instanceLocation: string, value: unknown): boolean {
    const { root, reach, hasSecrets } = this.program;
    if (!hasSecrets) return false;
    if (typeof value === 'object' && value !== null) return true;
    const levels = applicableAlong(
      root.node,
      parsePointer(instanceLocation),
      (node) => reach.referenced.get(node) ?? [],
    );
    return levels.some((nodes) => nodes.some((node) => node.isSecret));
  }
}

export function excerpt(value: unknown): unknown {
  return (typeof value === 'object' || typeof value === 'bigint') && !isSmall(value) ? typeNameOf(value) : value;
}
