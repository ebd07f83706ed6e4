import type { Plan } from '../../kernel/plan/plan';
import type { PlannedChoice, StepOf } from '../../kernel/plan/planned-steps';
import type { IssueCode, IssueOf, ValidationIssue } from '../../kernel/values/issue';
import type { Phrases, Relation, Verb } from '../../kernel/values/phrases';
import { parsePointer } from '../../kernel/values/pointer';
import { preview, previewWith } from '../../kernel/values/preview';
import { splitFragment } from '../../kernel/values/uri';
import { referencedBy } from '../walking/tags';
import { clauseOf, Description, type Passing, presenceOf } from './describe';
import { englishPhrases } from './english';
import type { Fault } from './fault';
import { MOST_CAUSES } from './meant-branch';
import type { Secrets } from './secrets';
import { SENTENCES } from './sentences';
import { quoted } from './shown';
import type { Site } from './site';
import { previews } from './step-traits';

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

type Explanation<Code extends IssueCode> = (error: IssueOf<Code>, fault: Fault, wording: Wording) => string;

function withActual(message: string, verb: Verb, actual: unknown, phrases: Phrases): string {
  return actual === undefined ? message : phrases.but(message, verb, quoted(actual, phrases));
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

function matchCount(relation: Relation): Explanation<'too-few-matches' | 'too-many-matches'> {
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

const noneMatched: Explanation<'none-matched'> = (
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
const severalMatched: Explanation<'several-matched'> = ({ actual = [] }, fault, wording) => {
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

const forbiddenMatch: Explanation<'forbidden-match'> = (_, fault, wording) => {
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

const ABOUT_SUBSCHEMAS: { [Code in Exclude<IssueCode, keyof typeof SENTENCES | 'custom'>]: Explanation<Code> } = {
  'too-few-matches': /* @__PURE__ */ matchCount('at-least'),
  'too-many-matches': /* @__PURE__ */ matchCount('at-most'),
  'invalid-name': (_, { causes: [cause] = [] }, wording) =>
    wording.phrases.invalidName(cause && wording.messageOf(cause)),
  'none-matched': noneMatched,
  'several-matched': severalMatched,
  'forbidden-match': forbiddenMatch,
};

/** The message of an error, without its suggestion and its condition. */
export function sentenceFor(error: ValidationIssue, fault: Fault, wording: Wording): string {
  const { at, template, visit } = fault;
  const { phrases } = wording;
  const { code, keyword, expected, actual } = error;
  const isTemplated = Object.hasOwn(SENTENCES, code);
  // A user's keyword has no subschemas to speak of, and its `expected` may have been taken out as a secret.
  if (at.kind === 'call' && (!(isTemplated || code === 'invalid-name') || expected !== fault.expected))
    return phrases.custom(keyword, previewWith(expected, phrases.typeName));
  if (!isTemplated) return ABOUT_SUBSCHEMAS[code as keyof typeof ABOUT_SUBSCHEMAS](error as never, fault, wording);
  const sentence = SENTENCES[code as keyof typeof SENTENCES](at, template, phrases);
  if (phrases === englishPhrases) template.inEnglish = sentence;
  return sentence(actual, visit.value);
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
