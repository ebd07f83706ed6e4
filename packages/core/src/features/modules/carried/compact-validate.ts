// The `validate` of a module with the compact pass. It writes the errors of `errors/issues.ts`, for the faults of that pass.

import type { ValidateOptions } from '../../../kernel/schema/options';
import type { IssueOf, ValidationIssue, ValidationResult } from '../../../kernel/values/issue';
import type { Messages } from '../../../kernel/values/phrases';
import { noneMatched } from '../../errors/alternatives';
import { withConditions } from '../../errors/conditions';
import { englishPhrases } from '../../errors/english';
import { type Fault, faultList } from '../../errors/fault';
import { VALID } from '../../errors/issue';
import { phrasesOf } from '../../errors/issues';
import { spellingsOf } from '../../errors/nearest';
import { worthReporting } from '../../errors/result';
import { Secrets } from '../../errors/secrets';
import { MOST_SUGGESTIONS, shownAt, withSuggestion } from '../../errors/shown';
import { firstVisit } from '../../errors/visit';
import type { Wording } from '../../errors/wording';
import { type CarriedProgram, optionsOfCall } from './calls';
import { type CompactSite, checkCompactly } from './compact-pass';

/** The messages of such a module are texts. */
function rewordCompactly(error: ValidationIssue, messages: Messages): void {
  const text = messages[error.code] as string | undefined;
  error.message = text ?? error.message;
  if (text !== undefined || messages.phrases) Object.defineProperty(error, 'isReworded', { value: true });
}

function issuesOf(faults: readonly Fault[], program: CarriedProgram): ValidationIssue[] {
  const { messages } = program.settings;
  const phrases = messages ? phrasesOf(messages) : englishPhrases;
  const secrets = program.secrets && new Secrets(program.secrets);
  const suggestions: [ofErrors: number, ofCauses: number] = [0, 0];

  function issueOf(fault: Fault, isCause: 0 | 1): ValidationIssue {
    if (fault.issue) return fault.issue;
    const { code, template, visit, instanceLocation, expected, actual, causes } = fault;
    const { keyword, route, pointer, step } = fault.at as CompactSite;
    const wording: Wording = {
      phrases,
      secrets,
      isReplaced: (other) => messages?.[other] !== undefined,
      messageOf: (cause) => issueOf(cause, isCause).message,
    };
    const error: ValidationIssue = {
      code,
      keyword,
      message: '',
      instanceLocation,
      keywordLocation: route.keywordLocation + pointer,
      absoluteKeywordLocation: route.location + pointer,
      expected: Array.isArray(expected) ? [...expected] : expected,
      actual: secrets && !template.showsValue ? actual : shownAt(instanceLocation, actual, secrets),
      ...template.details,
    };
    fault.issue = error;
    if (causes) error.causes = causes.map((cause) => issueOf(cause, 1));
    let message =
      step.sentence?.(error.actual, visit.value, phrases) ??
      noneMatched(error as IssueOf<'none-matched'>, fault, wording);
    const { candidates } = template;
    if (
      candidates &&
      typeof actual === 'string' &&
      error.actual !== undefined &&
      suggestions[isCause]++ < MOST_SUGGESTIONS
    ) {
      const object = code === 'unexpected-property' ? (visit.parent?.value as object) : undefined;
      message = withSuggestion(message, error, spellingsOf(candidates), object, phrases);
    }
    error.message = fault.isOfMeantBranch ? withConditions(message, fault, undefined, wording) : message;
    if (messages) rewordCompactly(error, messages);
    return error;
  }

  return faults.map((fault) => issueOf(fault, 0));
}

export function compactValidate(program: CarriedProgram) {
  return (data: unknown, options?: ValidateOptions): ValidationResult => {
    const { firstError = program.settings.firstError, onError } = optionsOfCall(options);
    if (program.verdict(data)) return VALID;
    const { root, limits } = program;
    const list = faultList(firstError ? 1 : limits.maxErrors + 1);
    const route = { __proto__: null, plan: root, keywordLocation: '', location: root.location };
    checkCompactly(firstVisit(route as never, data, { places: undefined } as never), list, program);
    const errors = issuesOf(worthReporting(list.faults, {}).slice(0, firstError ? 1 : limits.maxErrors), program);
    if (onError) for (const error of errors) onError(error);
    return !firstError && list.isFull ? { valid: false, errors, truncated: true } : { valid: false, errors };
  };
}
