import type { StepOf } from '../../kernel/plan/planned-steps';
import type { ValidationIssue } from '../../kernel/values/issue';
import { isExact, maskOf } from '../../kernel/values/json';
import { overlay } from '../../kernel/values/option-values';
import type { Messages, Phrases } from '../../kernel/values/phrases';
import { parsePointer, valueAt } from '../../kernel/values/pointer';
import type { Run, WideNumbers } from '../../kernel/values/run';
import { withConditions } from './conditions';
import { englishPhrases } from './english';
import type { Fault } from './fault';
import { schemaMessageFor, textOf } from './schema-messages';
import type { SecretMap } from './secret-map';
import { Secrets } from './secrets';
import type { Sentence } from './sentence-forms';
import { asJson, hides, isShortList, MOST_SUGGESTIONS, ownCopy, showable, withSuggestion } from './shown';
import type { Site } from './site';
import type { Details } from './template';
import type { Visit } from './visit';
import { sentenceFor, type Wording } from './wording';

/**
 * Turns the faults of one call into errors. In a schema with write-only values, nothing of the data reaches an error in
 * any other way, so this is the one place that keeps them out.
 */
export class IssueWriter implements Wording {
  readonly phrases: Phrases;
  readonly secrets: Secrets | undefined;
  /** Set with exact numbers. */
  private readonly exact: WideNumbers | undefined;
  /** How many were looked for, for errors and for causes, which must not use up those of the errors. */
  private suggestions = 0;
  private suggestionsInCauses = 0;
  private writesCauses = false;
  /** The condition that the error around a cause states already. */
  private statedCondition: Site | undefined = undefined;
  private copies: Map<unknown, unknown> | undefined = undefined;

  constructor(
    private readonly messages: Messages | undefined,
    secrets: SecretMap | undefined,
    { wide }: Run,
  ) {
    this.exact = wide?.isExact ? wide : undefined;
    this.phrases = messages === undefined ? englishPhrases : phrasesOf(messages);
    this.secrets = secrets && new Secrets(secrets);
  }

  isReplaced(code: string): boolean {
    return this.messages !== undefined && code !== 'phrases' && Object.hasOwn(this.messages, code);
  }

  messageOf(cause: Fault): string {
    return this.issueOf(cause).message;
  }

  issueOf(fault: Fault): ValidationIssue {
    if (fault.issue) return fault.issue;
    const { at, instanceLocation, template } = fault;
    const error: ValidationIssue = {
      code: fault.code,
      keyword: at.keyword,
      message: '',
      instanceLocation,
      keywordLocation: at.keywordLocation,
      absoluteKeywordLocation: at.absoluteKeywordLocation,
      expected: fault.expected,
      actual: template.showsValue ? this.shown(instanceLocation, fault.actual) : fault.actual,
    };
    fault.issue = error;
    const { details } = template;
    if (details !== undefined) addDetails(error, details);
    const { condition } = at.route;
    const outer = this.statedCondition;
    this.statedCondition = condition;
    if (fault.causes !== undefined) error.causes = this.issuesOfCauses(fault.causes);
    error.message = at.kind === 'call' ? this.keywordMessage(error, fault) : this.message(error, fault);
    this.statedCondition = outer;
    if (typeof error.expected === 'object') error.expected = this.copyOfExpected(error, fault);
    const isPlain = at.route.isPlain && at.kind !== 'not' && !fault.isOfMeantBranch;
    if (!isPlain || this.exact !== undefined || this.messages !== undefined) this.amend(error, fault);
    return error;
  }

  /** The holder of an error may change it. The errors of one call share the copy of what is large, or might be. */
  private copyOfExpected({ expected }: ValidationIssue, { at, template }: Fault): unknown {
    if (at.kind === 'call' && expected !== (at.step as StepOf<'call'>).value) return expected;
    if (isShortList(expected)) return expected.slice();
    // The lists of a failed choice were made for this error.
    if (template.code === 'none-matched' && isShortList(template.candidates)) return expected;
    this.copies ??= new Map();
    return ownCopy(expected, this.copies);
  }

  private amend(error: ValidationIssue, fault: Fault): void {
    const { condition, remarks, hasMessages } = fault.at.route;
    const { exact } = this;
    if (remarks.length > 0) error.message = this.withRemark(error.message, fault);
    error.message = withConditions(
      error.message,
      fault,
      condition === this.statedCondition ? undefined : condition,
      this,
    );
    if (exact) Object.assign(error, { expected: asJson(error.expected, exact), actual: asJson(error.actual, exact) });
    if (this.messages !== undefined || hasMessages) this.reword(error, fault);
  }

  private issuesOfCauses(causes: readonly Fault[]): ValidationIssue[] {
    const { writesCauses } = this;
    this.writesCauses = true;
    const issues = causes.map((cause) => this.issueOf(cause));
    this.writesCauses = writesCauses;
    return issues;
  }

  /** What the schema says of its own errors comes before the messages for all schemas. */
  private reword(error: ValidationIssue, fault: Fault): void {
    const inSchema = schemaMessageFor(fault);
    const own = this.isReplaced(error.code) ? this.messages?.[error.code] : undefined;
    const message = inSchema
      ? textOf(inSchema, this)
      : typeof own === 'function'
        ? own(error as never, fault.at.schema)
        : (own as string | undefined);
    error.message = message ?? error.message;
    if (message !== undefined || this.phrases !== englishPhrases)
      Object.defineProperty(error, 'isReworded', { value: true });
  }

  private withRemark(message: string, { at, visit, instanceLocation }: Fault): string {
    const remark = at.route.remarks.find(({ about }) => maskOf(about) & visit.type);
    const isSaid = !remark || instanceLocation !== visit.instanceLocation || message.includes(remark.text);
    return isSaid ? message : this.phrases.remark(message, remark.text);
  }

  /** What an error may hold of a value. */
  private shown(instanceLocation: string, value: unknown): unknown {
    if (hides(this.secrets, instanceLocation, value)) return undefined;
    return this.exact && isExact(value) ? value : showable(value);
  }

  private message(error: ValidationIssue, fault: Fault): string {
    const { template, actual, visit } = fault;
    const sentence = knownSentence(fault, this.phrases);
    const message =
      sentence !== undefined ? sentence(error.actual, visit.value, this.phrases) : sentenceFor(error, fault, this);
    if (template.candidates === undefined || typeof actual !== 'string' || error.actual === undefined) return message;
    if ((this.writesCauses ? this.suggestionsInCauses++ : this.suggestions++) >= MOST_SUGGESTIONS) return message;
    const object = fault.code === 'unexpected-property' ? (visit.parent?.value as object) : undefined;
    return withSuggestion(message, error, template.spellings, object, this.phrases);
  }

  /** Whatever a user's keyword returns may quote the data that it was given. */
  private keywordMessage(error: ValidationIssue, fault: Fault): string {
    const { visit, at } = fault;
    const { ownMessage } = fault.template;
    const call = at.step as StepOf<'call'>;
    const { value, definition } = call;
    const [location, seen] = definition.contextual ? ['', rootValueOf(visit)] : [visit.instanceLocation, visit.value];
    const quotes = this.secrets?.quotesFrom(location, seen) ?? (() => false);
    const path = parsePointer(error.instanceLocation.slice(visit.instanceLocation.length));
    const isInData = valueAt(visit.value, path) !== undefined;
    if (error.expected !== value && quotes(error.expected)) error.expected = value;
    if (!(isInData && error.actual === valueAt(visit.value, path)) && quotes(error.actual)) error.actual = undefined;
    if (!isInData && quotes(path)) error.instanceLocation = visit.instanceLocation;
    if (error.code !== 'custom' && quotes(error.code)) error.code = 'custom';
    const { message } = definition;
    const given = quotes(ownMessage) ? undefined : ownMessage;
    return given || (typeof message === 'function' ? message(value) : message) || sentenceFor(error, fault, this);
  }
}

function knownSentence({ template }: Fault, phrases: Phrases): Sentence | undefined {
  return phrases === englishPhrases ? template.inEnglish : undefined;
}

export function phrasesOf(messages: Messages): Phrases {
  const own = valueAt(messages, ['phrases']);
  return own ? overlay<Phrases>(englishPhrases, own) : englishPhrases;
}

/** `Object.assign` would take as long as all the rest of an error. */
function addDetails(error: ValidationIssue & { exclusive?: boolean; requiredBy?: string }, details: Details): void {
  if (error.code === 'missing-property') error.requiredBy = details.requiredBy;
  else error.exclusive = details.exclusive;
}

function rootValueOf(visit: Visit): unknown {
  let root = visit;
  while (root.parent) root = root.parent;
  return root.value;
}
