// Writes the errors of `errors/issues.ts` for the faults of the compact pass.

import type { IssueOf, ValidationIssue } from '../../../kernel/values/issue';
import { typeOf } from '../../../kernel/values/json';
import type { Messages } from '../../../kernel/values/phrases';
import { preview } from '../../../kernel/values/preview';
import { noneMatched } from '../../errors/alternatives';
import { withConditions } from '../../errors/conditions';
import { englishPhrases } from '../../errors/english';
import { type Fault, faultList } from '../../errors/fault';
import { phrasesOf } from '../../errors/issues';
import { nearestUntaken } from '../../errors/nearest';
import { worthReporting } from '../../errors/result';
import { Secrets } from '../../errors/secrets';
import { hides, MOST_SUGGESTIONS, showable } from '../../errors/shown';
import type { Wording } from '../../errors/wording';
import type { CarriedProgram, Explain } from './calls';
import { type CompactSite, checkCompactly } from './compact-pass';

interface CompactWriter extends Pick<Wording, 'phrases' | 'secrets'> {
  readonly messages: Messages | undefined;
  readonly suggestions: [ofErrors: number, ofCauses: number];
}

/** The messages of such a module are texts. */
function rewordCompactly(error: ValidationIssue, messages: Messages): void {
  const text = messages[error.code] as string | undefined;
  error.message = text ?? error.message;
  if (text !== undefined || messages.phrases) Object.defineProperty(error, 'isReworded', { value: true });
}

/** The message of a failed choice, or one with the reason why the branch that was meant excludes a member. */
function choiceMessage(message: string | undefined, fault: Fault, writer: CompactWriter, isCause: 0 | 1): string {
  const { phrases, secrets, messages } = writer;
  const wording: Wording = {
    phrases,
    secrets,
    isReplaced: (code) => messages?.[code] !== undefined,
    messageOf: (cause) => compactIssueOf(cause, writer, isCause).message,
  };
  return message === undefined
    ? noneMatched(fault.issue as IssueOf<'none-matched'>, fault, wording)
    : withConditions(message, fault, undefined, wording);
}

function compactIssueOf(fault: Fault, writer: CompactWriter, isCause: 0 | 1): ValidationIssue {
  if (fault.issue) return fault.issue;
  const { phrases, secrets, messages } = writer;
  const { code, template, visit, instanceLocation, expected, actual, causes } = fault;
  const { keyword, route, pointer, step } = fault.at as CompactSite;
  const error: ValidationIssue = {
    code,
    keyword,
    message: '',
    instanceLocation,
    keywordLocation: route.keywordLocation + pointer,
    absoluteKeywordLocation: route.location + pointer,
    expected: Array.isArray(expected) ? [...expected] : expected,
    actual: isHidden(fault, secrets) ? undefined : showable(actual),
    ...template.details,
  };
  fault.issue = error;
  if (causes) error.causes = causes.map((cause) => compactIssueOf(cause, writer, 1));
  let message = step.sentence?.(error.actual, visit.value, phrases) ?? choiceMessage(undefined, fault, writer, isCause);
  const { candidates } = template;
  if (
    candidates &&
    typeof actual === 'string' &&
    error.actual !== undefined &&
    writer.suggestions[isCause]++ < MOST_SUGGESTIONS
  ) {
    const suggestion = nearestUntaken(
      actual,
      candidates,
      code === 'unexpected-property' ? (visit.parent?.value as object) : undefined,
    );
    if (suggestion !== undefined) {
      error.suggestion = suggestion;
      message = phrases.didYouMean(message, preview(suggestion));
    }
  }
  error.message = fault.isOfMeantBranch ? choiceMessage(message, fault, writer, isCause) : message;
  if (messages) rewordCompactly(error, messages);
  return error;
}

function isHidden({ template, instanceLocation, actual }: Fault, secrets: Secrets | undefined): boolean {
  return template.showsValue && hides(secrets, instanceLocation, actual);
}

export function compactExplainer(program: CarriedProgram): Explain {
  const { root, limits, messages, secrets } = program;
  const phrases = messages ? phrasesOf(messages) : englishPhrases;
  const route = { __proto__: null, plan: root, keywordLocation: '', location: root.location };
  return (value, firstError = program.firstError) => {
    const list = faultList(firstError ? 1 : limits.maxErrors + 1);
    checkCompactly(
      { route, value, type: typeOf(value), instanceLocation: '', depth: 0, parent: undefined } as never,
      list,
      program,
    );
    const writer: CompactWriter = { phrases, secrets: secrets && new Secrets(secrets), messages, suggestions: [0, 0] };
    const errors = worthReporting(list.faults, {})
      .slice(0, firstError ? 1 : limits.maxErrors)
      .map((fault) => compactIssueOf(fault, writer, 0));
    return !firstError && list.isFull ? { valid: false, errors, truncated: true } : { valid: false, errors };
  };
}
