import type { Plan } from '../../kernel/plan/plan';
import type { PlannedChoice, PreparedStep, StepOf } from '../../kernel/plan/planned-steps';
import type { IssueCode, IssueOf, ValidationIssue } from '../../kernel/values/issue';
import { FRACTION, isExact, kindNameOf } from '../../kernel/values/json';
import type { Phrases, Relation, Verb } from '../../kernel/values/phrases';
import { parsePointer } from '../../kernel/values/pointer';
import { preview, previewWith } from '../../kernel/values/preview';
import { splitFragment } from '../../kernel/values/uri';
import { referencedBy } from '../walking/tags';
import { clauseOf, Description, type Passing, presenceOf } from './describe';
import { englishPhrases } from './english';
import type { Fault } from './fault';
import { MEASURES } from './finders';
import { MOST_CAUSES } from './meant-branch';
import type { Secrets } from './secrets';
import type { Site } from './site';
import { previewOfPattern, previews, traitsOfStep } from './step-traits';
import type { Opening, Template } from './template';

const MOST_ALTERNATIVES = 4;
const MOST_REASONS = 3;
const LONGEST_REASON = 160;

/** What the words for one error depend on, beside the error itself. */
export interface Wording {
  readonly phrases: Phrases;
  readonly secrets: Secrets | undefined;
  /** Whether the user has replaced the message of a code. */
  isReplaced(code: string): boolean;
  messageOf(cause: Fault): string;
}

type Sentence<Code extends IssueCode> = (error: IssueOf<Code>, fault: Fault, wording: Wording) => string;

function withActual(message: string, verb: Verb, actual: unknown, phrases: Phrases): string {
  return actual === undefined ? message : phrases.but(message, verb, previewWith(actual, phrases.typeName));
}

/** The step that would have made a fault, which a user's keyword has reported under a built-in code. */
function stepLike({ code, expected, details }: Template): PreparedStep {
  const steps: Record<string, object> = {
    'wrong-type': { kind: 'type', types: [expected].flat() },
    'wrong-value': { kind: 'values', values: Array.isArray(expected) ? expected : [expected] },
    'not-multiple': { kind: 'multipleOf', divisor: expected },
    'pattern-mismatch': { kind: 'pattern', pattern: { source: expected } },
    'invalid-format': { kind: 'format', name: expected },
  };
  for (const [of, codes] of Object.entries(MEASURES))
    for (const side of ['min', 'max'] as const)
      steps[codes[side]] = { kind: 'bound', of, side, limit: expected, ...details };
  return steps[code] as PreparedStep;
}

/** The start of a message. The English one is part of the template; a user's phrases may change from call to call. */
function openingOf(fault: Fault, phrases: Phrases, write: (fault: Fault, phrases: Phrases) => Opening): Opening {
  if (phrases !== englishPhrases) return write(fault, phrases);
  fault.template.opening ??= write(fault, phrases);
  return fault.template.opening;
}

/** For a step that can describe its demand as one trait. */
function demandOf({ at, template }: Fault, phrases: Phrases): Opening {
  const [only] = traitsOfStep(at.kind === 'call' ? stepLike(template) : at.step, new Description(phrases)) ?? [];
  if (!only) return { text: phrases.notAllowed(), verb: undefined };
  return { text: phrases.must(only.verb, only.object), verb: only.verb === 'have' ? 'have' : 'be' };
}

function demandOfStep({ actual }: { actual: unknown }, fault: Fault, { phrases }: Wording): string {
  const { text, verb } = openingOf(fault, phrases, demandOf);
  return verb ? withActual(text, verb, actual, phrases) : text;
}

function missingProperty({ template: { expected, details } }: Fault, phrases: Phrases): Opening {
  const text = phrases.must('have', phrases.properties([preview(expected)], 'and'));
  return { text: details ? phrases.becauseItHas(text, preview(details.requiredBy)) : text, verb: undefined };
}

function passingValue({ visit }: Fault, { secrets }: Wording): Passing {
  return { value: visit.value, instanceLocation: visit.instanceLocation, secrets };
}

/** The name of the definition that a plan refers to. */
function nameOf(plan: Plan): string | undefined {
  const target = referencedBy(plan);
  const [address, fragment] = splitFragment(target.location);
  const name = parsePointer(fragment).at(-1) ?? address.split('/').at(-1);
  return target === plan || !name ? undefined : preview(name);
}

function reasonOf(cause: Fault, base: string, wording: Wording): string {
  return `${cause.instanceLocation.slice(base.length)} ${wording.messageOf(cause)}`.trim();
}

function matchCount(relation: Relation): Sentence<'too-few-matches' | 'too-many-matches'> {
  return ({ expected, actual, instanceLocation }, { at, causes: [cause] = [] }, wording) => {
    const { phrases, secrets } = wording;
    const { schema } = at.step as StepOf<'contains'>;
    const tellsOfSecret = actual !== 0 && secrets?.touchesSecret(instanceLocation);
    const statement = tellsOfSecret ? undefined : new Description(phrases).statementOf(schema);
    const amount = phrases.amount(relation, `${expected}`, statement === undefined ? 'matching-item' : 'item');
    const wanted = statement === undefined ? amount : phrases.itemsThat(amount, statement);
    const message = withActual(phrases.must('have', wanted), 'have', actual, phrases);
    if (statement !== undefined || !cause) return message;
    const [index] = parsePointer(cause.instanceLocation.slice(instanceLocation.length));
    return phrases.nearestItem(message, Number(index), reasonOf(cause, `${instanceLocation}/${index}`, wording));
  };
}

/** All that one branch of a choice asks for. The members that it misses are named together. */
function demandsOfBranch(faults: readonly Fault[], base: string, wording: Wording): string {
  const { phrases } = wording;
  const isJoined = (fault: Fault) =>
    fault.code === 'missing-property' &&
    fault.at.kind !== 'call' &&
    fault.instanceLocation === base &&
    !fault.template.details &&
    !wording.isReplaced(fault.code);
  const missing = faults.filter(isJoined).map(({ expected }) => expected);
  const others = faults.filter((fault) => !isJoined(fault));
  const reasons = others.slice(0, MOST_REASONS).map((fault) => reasonOf(fault, base, wording));
  if (missing.length > 0) reasons.unshift(phrases.must('have', phrases.properties(previews(missing, phrases), 'and')));
  if (others.length > MOST_REASONS) reasons.push(phrases.errorsCut());
  return phrases.list(reasons, 'and');
}

/** If each alternative, also of the choices inside it, lacks just one member: their names. */
function namesOfWhichOneIsMissing(alternatives: readonly (readonly Fault[])[], base: string): unknown[] | undefined {
  const lists = alternatives.map(([fault, ...others]) => {
    if (!fault || others.length > 0 || fault.instanceLocation !== base) return undefined;
    if (fault.template.details || fault.template.ownMessage) return undefined;
    if (fault.at.route.hasMessages || fault.at.route.condition !== fault.visit.parent?.route.condition)
      return undefined;
    if (fault.code === 'missing-property') return [fault.expected];
    return fault.alternatives && namesOfWhichOneIsMissing(fault.alternatives, base);
  });
  return lists.length > 0 && lists.every(Boolean) ? lists.flat() : undefined;
}

const noneMatched: Sentence<'none-matched'> = (
  { expected, actual },
  { alternatives = [], instanceLocation },
  wording,
) => {
  const { phrases } = wording;
  if (expected) {
    const kinds = previews(expected.values, phrases);
    for (const type of expected.types) kinds.push(phrases.typeName(type));
    return withActual(phrases.must('be', phrases.list(kinds, 'or')), 'be', actual, phrases);
  }
  const names = wording.isReplaced('missing-property')
    ? undefined
    : namesOfWhichOneIsMissing(alternatives, instanceLocation);
  // Spelt out one by one, these would be nested or cut.
  if (names && names.length > Math.min(alternatives.length, MOST_ALTERNATIVES))
    return phrases.must('have', phrases.properties(previews([...new Set(names)], phrases), 'or'));
  const tried = alternatives.slice(0, MOST_CAUSES);
  const distinct = [...new Set(tried.map((faults) => demandsOfBranch(faults, instanceLocation, wording)))];
  const shown = distinct.filter(({ length }) => length < LONGEST_REASON).slice(0, MOST_ALTERNATIVES);
  return phrases.noneMatched(shown, distinct.length - shown.length + alternatives.length - tried.length);
};

/** Names each branch by what it asks for that not all the others do. */
const severalMatched: Sentence<'several-matched'> = ({ actual = [] }, fault, wording) => {
  const { phrases } = wording;
  const indexes = actual.slice(0, MOST_ALTERNATIVES);
  const plans = indexes.map((index) => (fault.at.step as PlannedChoice).schemas[index] as Plan);
  const statements = plans.map((plan) =>
    (new Description(phrases, passingValue(fault, wording), true).traitsOf(plan) ?? []).map((trait) =>
      clauseOf([trait], phrases),
    ),
  );
  const named = indexes.map((index, position) => {
    const own = statements[position]?.filter((statement) => !statements.every((others) => others.includes(statement)));
    const description = own?.length ? phrases.list(own.slice(0, 2), 'and') : nameOf(plans[position] as Plan);
    return phrases.alternative(index, description);
  });
  return phrases.severalMatched(
    actual.length > named.length ? [...named, phrases.more(actual.length - named.length)] : named,
  );
};

const forbiddenMatch: Sentence<'forbidden-match'> = (_, fault, wording) => {
  const { phrases } = wording;
  const { schema } = fault.at.step as StepOf<'not'>;
  if (schema.steps.length === 0) return phrases.notAllowed();
  const traits = new Description(phrases, passingValue(fault, wording)).traitsOf(schema) ?? [];
  const [first] = traits;
  if (!first) return phrases.forbiddenMatch(nameOf(schema));
  if (traits.length > 1 || first.path.length > 0 || (first.names?.length ?? 1) > 1)
    return phrases.when(phrases.notAllowed(), clauseOf(traits, phrases), false);
  return (first.isNegated ? phrases.must : phrases.mustNot)(first.verb, first.object);
};

const invalidFormat: Sentence<'invalid-format'> = (error, fault, wording) => {
  const message = demandOfStep(error, fault, wording);
  const { name, advise } = fault.at.step as StepOf<'format'>;
  const advice = advise?.(name, isExact(fault.actual) ? Number(fault.actual) : (fault.actual as string));
  if (!advice) return message;
  // The reason tells of the value, so a secret gets the example.
  const reason = error.actual === undefined ? undefined : advice.reason;
  return wording.phrases.formatAdvice(message, { reason, example: advice.example });
};

/** The name of a wrong type, more exactly than JSON has it where that helps. */
function actualKind(typeName: string, { expected, visit }: Fault): string {
  if (typeName === 'number' && [expected].flat().includes('integer') && visit.type === FRACTION) return 'fraction';
  return typeName === 'object' ? kindNameOf(visit.value) : typeName;
}

/** An object that lists no names has only its patterns to say which are allowed. */
const unexpectedProperty: Sentence<'unexpected-property'> = (_, { at }, { phrases }) => {
  const step = at.route.via?.step;
  if (
    step?.kind !== 'unnamedMembers' ||
    step.names.size > 0 ||
    step.except.length === 0 ||
    step.except.length > MOST_REASONS
  )
    return phrases.unexpectedProperty();
  const patterns = phrases.list(step.except.map(previewOfPattern), 'or');
  return phrases.invalidName(phrases.must('match', phrases.pattern(patterns)));
};

const SENTENCES: { [Code in IssueCode]: Sentence<Code> } = {
  'wrong-type': ({ actual }, fault, wording) =>
    wording.phrases.but(
      openingOf(fault, wording.phrases, demandOf).text,
      'be',
      wording.phrases.typeName(actualKind(actual as string, fault)),
    ),
  'wrong-value': demandOfStep,
  'too-small': demandOfStep,
  'too-large': demandOfStep,
  'not-multiple': demandOfStep,
  'too-short': demandOfStep,
  'too-long': demandOfStep,
  'pattern-mismatch': demandOfStep,
  'invalid-format': invalidFormat,
  'invalid-content': ({ expected }, _, { phrases }) => phrases.must('be', phrases.content(preview(expected))),
  'too-few-items': demandOfStep,
  'too-many-items': demandOfStep,
  'duplicate-items': ({ actual }, _, { phrases }) => {
    const message = phrases.must('have', phrases.uniqueItems());
    return Array.isArray(actual) ? phrases.equalItems(message, actual[0], actual[1]) : message;
  },
  'too-few-matches': /* @__PURE__ */ matchCount('at-least'),
  'too-many-matches': /* @__PURE__ */ matchCount('at-most'),
  'unexpected-item': (_error, _fault, { phrases }) => phrases.unexpectedItem(),
  'too-few-properties': demandOfStep,
  'too-many-properties': demandOfStep,
  'missing-property': (_, fault, { phrases }) => openingOf(fault, phrases, missingProperty).text,
  'unexpected-property': unexpectedProperty,
  'invalid-name': (_, { causes: [cause] = [] }, wording) =>
    wording.phrases.invalidName(cause && wording.messageOf(cause)),
  'none-matched': noneMatched,
  'several-matched': severalMatched,
  'forbidden-match': forbiddenMatch,
  'not-allowed': (_error, _fault, { phrases }) => phrases.notAllowed(),
  'read-only': (_error, _fault, { phrases }) => phrases.readOnlyValue(),
  'write-only': (_error, _fault, { phrases }) => phrases.writeOnlyValue(),
  custom: ({ keyword, expected }, _, { phrases }) => phrases.custom(keyword, previewWith(expected, phrases.typeName)),
};

const ABOUT_SUBSCHEMAS: readonly IssueCode[] = [
  'too-few-matches',
  'too-many-matches',
  'none-matched',
  'several-matched',
  'forbidden-match',
];

/** The message of an error, without its suggestion and its condition. */
export function sentenceFor(error: ValidationIssue, fault: Fault, wording: Wording): string {
  // The sentences about subschemas need the built-in step, and none may use an `expected` that was taken out as a secret.
  const isOwn =
    fault.at.kind === 'call' &&
    (!Object.hasOwn(SENTENCES, error.code) ||
      ABOUT_SUBSCHEMAS.includes(error.code as IssueCode) ||
      error.expected !== fault.expected);
  const sentence = SENTENCES[isOwn ? 'custom' : (error.code as IssueCode)];
  return sentence(error as never, fault, wording);
}

/** Adds why the schema of an error applies, where that is a simple condition. */
export function withCondition(message: string, fault: Fault, condition: Site, wording: Wording): string {
  const { phrases, secrets } = wording;
  const { step } = condition;
  if (step.kind === 'dependent') return phrases.when(message, presenceOf([step.when], phrases), false);
  let { visit } = fault;
  while (visit.parent && visit.route.via !== condition) visit = visit.parent;
  const { value, instanceLocation } = visit;
  const { is, condition: schema } = step as StepOf<'conditional'>;
  const traits = new Description(phrases, is ? { value, instanceLocation, secrets } : undefined).traitsOf(schema);
  if (!traits?.length) return message;
  return phrases.when(message, clauseOf(traits, phrases, instanceLocation !== fault.instanceLocation), !is);
}
