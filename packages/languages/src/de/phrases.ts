import type { Phrases } from '@polyschema/core';
import { FORMAT_REASONS } from './format-reasons';

type Verb = Parameters<Phrases['must']>[0];
type Relation = Parameters<Phrases['amount']>[0];
type SizeUnit = NonNullable<Parameters<Phrases['amount']>[2]>;

const TYPE_NAMES: Record<string, string> = {
  boolean: 'ein Wahrheitswert',
  integer: 'eine ganze Zahl',
  number: 'eine Zahl',
  fraction: 'eine Kommazahl',
  string: 'eine Zeichenkette',
  array: 'eine Liste',
  object: 'ein Objekt',
  date: 'ein Datum',
  function: 'eine Funktion',
  symbol: 'ein Symbol',
  bigint: 'ein BigInt',
  'regular expression': 'ein regulärer Ausdruck',
  undefined: 'undefiniert',
  null: 'null',
  NaN: 'NaN',
  Infinity: 'unendlich',
  '-Infinity': 'minus unendlich',
};

const UNITS: Record<SizeUnit, [one: string, many: string]> = {
  character: ['Zeichen', 'Zeichen'],
  item: ['Element', 'Elemente'],
  'matching-item': ['passendes Element', 'passende Elemente'],
  property: ['Eigenschaft', 'Eigenschaften'],
};

const RELATIONS: Record<Relation, string> = {
  'at-least': 'mindestens',
  'at-most': 'höchstens',
  'greater-than': 'größer als',
  'less-than': 'kleiner als',
};

const INFINITIVE: Record<Verb, string> = { be: 'sein', have: 'haben', match: 'passen' };
const THIRD_PERSON: Record<Verb, string> = { be: 'ist', have: 'hat', match: 'passt' };

/** What the OpenAPI dialects remark on a null that they refuse. */
const IGNORED_FLAG = /^(".+") is ignored beside (".+"), unless the option (\w+) is set$/;

function entry(table: Record<string, string>, key: string): string | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

function list(items: readonly string[], conjunction: 'and' | 'or'): string {
  const word = conjunction === 'and' ? 'und' : 'oder';
  return items.length < 2 ? (items[0] ?? '') : `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}`;
}

/** `keine Zahl`, `die Eigenschaft "a" nicht`, `nicht größer als 3` */
function negated(object: string): string {
  if (/^eine? /.test(object) && !object.includes(' oder ')) return `k${object}`;
  return object.startsWith('die ') ? `${object} nicht` : `nicht ${object}`;
}

export const phrases: Phrases = {
  typeName: (name) => entry(TYPE_NAMES, name) ?? `ein Objekt der Klasse ${name}`,
  list,
  more: (count) => (count === 1 ? 'ein weiteres' : `eines von ${count} weiteren`),

  amount: (relation, limit, unit) =>
    `${RELATIONS[relation]} ${limit}${unit ? ` ${UNITS[unit][limit === '1' ? 0 : 1]}` : ''}`,
  multipleOf: (divisor) => `ein Vielfaches von ${divisor}`,
  pattern: (source) => `zum Muster ${source}`,
  format: (name) => `im Format ${name}`,
  content: (name) => `gültiger Inhalt der Art ${name}`,
  properties: (names, conjunction) =>
    `die ${names.length > 1 && conjunction === 'and' ? 'Eigenschaften' : 'Eigenschaft'} ${list(names, conjunction)}`,
  uniqueItems: () => 'lauter verschiedene Elemente',
  // A verb always follows, so the relative clause is closed with a comma.
  itemsThat: (amount, statement) =>
    `${amount}, ${amount.endsWith('Elemente') ? 'von denen jedes' : 'das'} ${statement},`,
  present: () => 'vorhanden',
  absent: () => 'weggelassen',

  must: (verb, object) => `muss ${object} ${INFINITIVE[verb]}`,
  mustNot: (verb, object) => `darf ${negated(object)} ${INFINITIVE[verb]}`,
  but: (message, verb, actual) => `${message}, ${THIRD_PERSON[verb]} aber ${actual}`,
  statement: (subject, verb, object, isNegated) =>
    `${subject === undefined ? '' : `${subject} `}${isNegated ? negated(object) : object} ${THIRD_PERSON[verb]}`,
  itself: (isEnclosing) => (isEnclosing ? 'der umgebende Wert' : 'der Wert'),
  memberThat: (name, statement) => `ein ${name} hat, das ${statement}`,
  when: (message, condition, isNegated) => `${message} (${isNegated ? 'außer wenn' : 'wenn'} ${condition})`,
  becauseItHas: (message, name) => `${message}, weil ${name} vorhanden ist`,
  didYouMean: (message, suggestion) => `${message} (ist ${suggestion} gemeint?)`,
  formatAdvice(message, { reason, example }) {
    const text = reason && entry(FORMAT_REASONS, reason.code);
    return text ? `${message}: ${text}` : `${message} (ein Beispiel ist ${example})`;
  },
  remark: (message, text) =>
    `${message} (${text.replace(IGNORED_FLAG, '$1 bleibt neben $2 unbeachtet, solange die Option $3 nicht gesetzt ist')})`,
  equalItems: (message, earlier, later) => `${message}, aber die Elemente ${earlier} und ${later} sind gleich`,
  nearestItem: (message, index, reason) => `${message}; am nächsten kommt Element ${index}: ${reason}`,

  notAllowed: () => 'ist nicht erlaubt',
  forbiddenMatch: (name) =>
    `passt ${name === undefined ? 'zu einem Schema' : `zum Schema ${name}`}, zu dem es nicht passen darf`,
  unexpectedItem: () => 'ist ein Element zu viel',
  unexpectedProperty: () => 'ist keine erlaubte Eigenschaft',
  invalidName: (reason) => `hat einen ungültigen Namen${reason === undefined ? '' : `: der Name ${reason}`}`,
  noneMatched(alternatives, omitted) {
    const message = 'passt zu keiner der Alternativen';
    const rest = omitted === 0 ? [] : [omitted === 1 ? 'eine weitere' : `eine von ${omitted} weiteren`];
    return alternatives.length === 0 ? message : `${message}: ${[...alternatives, ...rest].join('; oder ')}`;
  },
  severalMatched: (alternatives) =>
    `muss zu genau einer Alternative passen, passt aber zu mehreren: ${list(alternatives, 'and')}`,
  // A description is a quoted name, or else a clause that ends in its verb.
  alternative(index, description, name) {
    if (description === undefined) return `${index}`;
    return `${index} (${name === undefined ? '' : `${name}, `}${description.endsWith('"') ? '' : 'weil '}${description})`;
  },
  readOnlyValue: () => 'ist nur lesbar und darf nicht gesendet werden',
  writeOnlyValue: () => 'ist nur schreibbar und darf nicht zurückgegeben werden',
  custom: (keyword, value) => `muss ${keyword}: ${value} erfüllen`,
  errorsCut: () => 'hat mehr Fehler als die aufgeführten',
};
