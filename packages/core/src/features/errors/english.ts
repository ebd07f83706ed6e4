import type { Phrases, Relation, SizeUnit, Verb } from '../../kernel/values/phrases';
import { joinWords, withArticle } from '../../kernel/values/preview';

const UNITS: Record<SizeUnit, [one: string, many: string]> = {
  character: ['character', 'characters'],
  item: ['item', 'items'],
  'matching-item': ['matching item', 'matching items'],
  property: ['property', 'properties'],
};

const THIRD_PERSON: Record<Verb, string> = { be: 'is', have: 'has', match: 'matches' };

const RELATIONS: Record<Relation, string> = {
  'at-least': 'at least',
  'at-most': 'at most',
  'greater-than': 'greater than',
  'less-than': 'less than',
};

const more = (count: number) => (count === 1 ? 'one more' : `one of ${count} more`);

/** The phrases that messages are made of, unless the option `messages` brings others. */
export const englishPhrases: Phrases = {
  typeName: withArticle,
  list: joinWords,
  more,

  amount: (relation, limit, unit) =>
    `${RELATIONS[relation]} ${limit}${unit ? ` ${UNITS[unit][limit === '1' ? 0 : 1]}` : ''}`,
  multipleOf: (divisor) => `a multiple of ${divisor}`,
  pattern: (source) => `the pattern ${source}`,
  format: (name) => `in the format ${name}`,
  content: (name) => `valid ${name} content`,
  properties: (names, conjunction) =>
    `the ${names.length > 1 && conjunction === 'and' ? 'properties' : 'property'} ${joinWords(names, conjunction)}`,
  uniqueItems: () => 'unique items',
  itemsThat: (amount, statement) => `${amount} ${amount.endsWith('s') ? 'each of which' : 'that'} ${statement}`,
  present: () => 'present',
  absent: () => 'absent',

  must: (verb, object) => `must ${verb} ${object}`,
  mustNot: (verb, object) => `must not ${verb} ${object}`,
  but: (message, verb, actual) => message + (verb === 'be' ? ', but is ' : `, but ${THIRD_PERSON[verb]} `) + actual,
  statement(subject, verb, object, isNegated) {
    const predicate = !isNegated ? THIRD_PERSON[verb] : verb === 'be' ? 'is not' : `does not ${verb}`;
    return `${subject === undefined ? '' : `${subject} `}${predicate} ${object}`;
  },
  itself: (isEnclosing) => (isEnclosing ? 'the enclosing value' : 'it'),
  memberThat: (name, statement) => `has a ${name} that ${statement}`,
  when: (message, condition, isNegated) => `${message} (${isNegated ? 'unless' : 'when'} ${condition})`,
  becauseItHas: (message, name) => `${message}, because it has ${name}`,
  didYouMean: (message, suggestion) => `${message} (did you mean ${suggestion}?)`,
  formatAdvice: (message, { reason, example }) =>
    reason ? `${message}: ${reason.text}` : `${message} (an example is ${example})`,
  remark: (message, text) => `${message} (${text})`,
  equalItems: (message, earlier, later) => `${message}, but items ${earlier} and ${later} are equal`,
  nearestItem: (message, index, reason) => `${message}; the nearest is item ${index}: ${reason}`,

  notAllowed: () => 'is not allowed',
  forbiddenMatch: (name) =>
    `matches ${name === undefined ? 'a schema that' : `the schema ${name}, which`} it must not match`,
  unexpectedItem: () => 'is an item too many',
  unexpectedProperty: () => 'is not an allowed property',
  invalidName: (reason) => `has an invalid name${reason === undefined ? '' : `, which ${reason}`}`,
  noneMatched(alternatives, omitted) {
    if (alternatives.length === 0) return 'matches none of the alternatives';
    return `matches none of the alternatives: ${alternatives.join('; or ')}${omitted > 0 ? `; or ${more(omitted)}` : ''}`;
  },
  severalMatched: (alternatives) =>
    `must match exactly one alternative, but matches several: ${joinWords(alternatives, 'and')}`,
  alternative: (index, description, name) =>
    description === undefined ? `${index}` : `${index} (${name === undefined ? '' : `${name}: `}${description})`,
  readOnlyValue: () => 'is read-only and must not be sent',
  writeOnlyValue: () => 'is write-only and must not be returned',
  custom: (keyword, value) => `must satisfy ${keyword}: ${value}`,
  errorsCut: () => 'has errors beyond those that are listed',
};
