// The ways in which a result may differ from that of release 0.2.0. Each rule says whether it explains a difference, and
// asks the release itself wherever that can tell.

import { isContainer, MARKS, placesIn, possibleAt } from '../properties/subschemas.mjs';

const pathsIn = (value) => [...placesIn(value)].map(([path]) => JSON.stringify(path));

/** Whether one value lacks some parts of another, and has no others. */
function hasLess(value, other) {
  const [own, others] = [pathsIn(value), pathsIn(other)];
  return own.length < others.length && own.every((path) => others.includes(path));
}

const isNormalizing = ({ method }) => method.startsWith('normalize');

/** What a reworded message says, before or after, in English and in German. */
const REWORDED = [
  /matches several|zu mehreren/,
  /none of the alternatives|keiner der Alternativen/,
  /is not (?:allowed|an allowed property).* \(when|(?:ist nicht erlaubt|keine erlaubte Eigenschaft).* \(wenn/,
  /is (?:a string|a number|an array) and .*\)|(?:Zeichenkette|Zahl|Array) ist und .*\)/,
  /matches the schema|zum Schema/,
  /must be one of null, .* \(did you mean/,
  /but is a fraction/,
];

/** Whether two results differ in nothing but messages of those kinds. */
function differsInWords(before, after, key) {
  if (typeof before === 'string' && typeof after === 'string' && ['message', 'error', 'reason'].includes(key))
    return before === after || REWORDED.some((kind) => kind.test(before) || kind.test(after));
  if (!isContainer(before) || !isContainer(after)) return before === after;
  const keys = Object.keys(before);
  return `${keys}` === `${Object.keys(after)}` && keys.every((each) => differsInWords(before[each], after[each], each));
}

export const CORRECTED = {
  'clearer-words': {
    reason: 'Messages name branches, join conditions and alternatives, call a fraction one, and suggest a type.',
    explains: (before, after) => differsInWords(before, after),
  },
  'inherited-members-count': {
    reason: 'Normalising judges an instance with the members that it inherits, as the verdict does.',
    explains(before, after, { call, options, data, released }) {
      if (call.method !== 'normalize' || options.values !== 'javascript' || !before.valid || after.valid) return false;
      const known = released.validate(data).errors.map(({ keywordLocation }) => keywordLocation);
      const isSameValue = JSON.stringify(before.value) === JSON.stringify(after.value);
      return isSameValue && after.errors.every(({ keywordLocation }) => known.includes(keywordLocation));
    },
  },
  'harmless-defaults': {
    reason: 'A default is also left out if it would spoil data that is valid only after its other changes.',
    explains(before, after, { call, data, released }) {
      if (call.method !== 'normalize' || before.valid !== false) return false;
      const bare = released.normalize(data, {
        ...call.argument,
        defaults: false,
        createObjects: false,
        inPlace: false,
      });
      if (hasLess(after.value, bare.value) || released.is(after.value) !== after.valid) return false;
      // With the harmful default gone, another branch may hold, and give defaults of its own.
      return hasLess(after.value, before.value) || (bare.valid && after.valid);
    },
  },
  'marks-read-first': {
    reason: 'What the mode rejects is stripped even if its condition is too, and gets no default from a second branch.',
    explains(before, after, { call, schema, options, released }) {
      if (call.method !== 'normalize' || !call.argument?.strip || !hasLess(after.value, before.value)) return false;
      const kept = pathsIn(after.value);
      const isKept = (path) => kept.includes(JSON.stringify(path));
      const mayBeMarked = (path) => possibleAt(schema, path).some((each) => each[MARKS[options.mode]]);
      const gone = [...placesIn(before.value)].filter(([path]) => !isKept(path) && isKept(path.slice(0, -1)));
      return gone.every(([path]) => mayBeMarked(path)) && released.is(after.value) === after.valid;
    },
  },
  'wrapped-default': {
    reason: 'A default that coercion has put into an array is not filled in inside itself.',
    explains: (before, after, { call }) =>
      isNormalizing(call) && call.argument?.coerce === 'array' && before.thrown?.name === 'LimitError' && !after.thrown,
  },
  'first-error-unasked': {
    reason: 'With firstError, an asynchronous call gives an error that needs no question, if there is one.',
    explains: (before, after, { call: { method, argument }, released }) =>
      method.endsWith('Async') &&
      argument?.firstError &&
      released.isAsync &&
      !before.valid &&
      after.errors?.length === 1,
  },
  'json-schema-spelling': {
    reason: 'Standard JSON Schema says the same in words that more readers take, and refuses less.',
    explains(before, after, { call: { method }, documents, release }) {
      if (method !== 'jsonSchema') return false;
      if (before.thrown || after.thrown) return Boolean(before.thrown);
      // Every other target names its dialect.
      const options = { defaultDialect: 'openapi30', onWarning: false };
      const [old, now] = [before, after].map((schema) => release.compile(schema, options));
      return documents.every((document) => old.is(document) === now.is(document));
    },
  },
};
