import type { Plan } from '../../kernel/plan/plan';
import type { PlannedChoice, StepOf } from '../../kernel/plan/planned-steps';
import type { IssueCode, IssueOf, ValidationIssue } from '../../kernel/values/issue';
import type { Phrases, Relation } from '../../kernel/values/phrases';
import { parsePointer } from '../../kernel/values/pointer';
import { preview, previewWith } from '../../kernel/values/preview';
import { noneMatched, reasonOf } from './alternatives';
import { forbiddenTraits, needsClause } from './conditions';
import { clauseOf, Description } from './describe';
import { englishPhrases } from './english';
import type { Fault } from './fault';
import { definitionNameOf, titleOf } from './names';
import type { Secrets } from './secrets';
import { SENTENCES, sentenceOf } from './sentences';
import { withActual } from './shown';
import type { Visit } from './visit';

const MOST_NAMED = 4;

/** What the words for one error depend on, beside the error itself. */
export interface Wording {
  readonly phrases: Phrases;
  readonly secrets: Secrets | undefined;
  /** Whether the user has replaced the message of a code. */
  isReplaced(code: string): boolean;
  messageOf(cause: Fault): string;
}

type Explanation<Code extends IssueCode> = (error: IssueOf<Code>, fault: Fault, wording: Wording) => string;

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

/** Names each branch by its title or its definition, and by what it asks for that not all the others do. */
const severalMatched: Explanation<'several-matched'> = ({ actual = [] }, { at, visit }, { phrases, secrets }) => {
  const indexes = actual.slice(0, MOST_NAMED);
  const plans = indexes.map((index) => (at.step as PlannedChoice).schemas[index] as Plan);
  const passing = { value: visit.value, instanceLocation: visit.instanceLocation, secrets };
  const statements = plans.map((plan) =>
    (new Description(phrases, passing, true).traitsOf(plan) ?? []).map((trait) => clauseOf([trait], phrases)),
  );
  const named = indexes.map((index, position) => {
    const plan = plans[position] as Plan;
    const name = quotedName(safeTitleOf(plan, visit, secrets) ?? definitionNameOf(plan));
    const own = statements[position]?.filter((statement) => !statements.every((others) => others.includes(statement)));
    if (!own?.length) return phrases.alternative(index, name);
    return phrases.alternative(index, phrases.list(own.slice(0, 2), 'and'), name);
  });
  return phrases.severalMatched(
    actual.length > named.length ? [...named, phrases.more(actual.length - named.length)] : named,
  );
};

/** A title often spells out the value that its subschema stands for. */
function safeTitleOf(plan: Plan, { instanceLocation }: Visit, secrets: Secrets | undefined): string | undefined {
  return secrets?.touchesSecret(instanceLocation) ? undefined : titleOf(plan);
}

const quotedName = (name: string | undefined) => name && preview(name);

const forbiddenMatch: Explanation<'forbidden-match'> = (_, fault, wording) => {
  const { phrases } = wording;
  const { schema } = fault.at.step as StepOf<'not'>;
  const traits = forbiddenTraits(fault, wording);
  const [first] = traits;
  if (schema.steps.length === 0 || needsClause(traits)) return phrases.notAllowed();
  if (!first)
    return phrases.forbiddenMatch(
      quotedName(definitionNameOf(schema) ?? safeTitleOf(schema, fault.visit, wording.secrets)),
    );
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
  const sentence = sentenceOf(at, template, phrases);
  if (phrases === englishPhrases) template.inEnglish = sentence;
  return sentence(actual, visit.value, phrases);
}
