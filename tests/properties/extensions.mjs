// The custom keywords and formats of the random schemas. The reference validator has its own reading of them.
import { defineKeyword } from 'polyschema';
import { INHERITED, trespasses } from './objects.mjs';

/** No JSON value is one of these, so a function that gets one was called for a member that is not there. */
const watched = (name, judge) => (data) => {
  if (data === undefined || typeof data === 'function' || data === INHERITED || data === Object.prototype) {
    trespasses.push(`"${name}" is called for an absent or inherited member`);
  }
  return judge(data);
};

const isEven = watched('even', (number) => number % 2 === 0);
const isTruthy = watched('truthy', Boolean);

/** What an emitted module cannot hold, and so has to be handed. */
export const FUNCTIONS = {
  keywords: [
    defineKeyword({ name: 'even', appliesTo: 'integer', validate: (_, number) => isEven(number) }),
    defineKeyword({ name: 'truthy', validate: (_, data) => isTruthy(data) || 'must be truthy' }),
    // Always fails, and gives the data away in the field that its value names.
    defineKeyword({
      name: 'quoting',
      validate: (field, data) => ({ [field]: field === 'message' ? `is ${JSON.stringify(data)}` : data }),
    }),
  ],
  formats: { lower: watched('lower', (text) => /^[a-z]*$/.test(text)) },
};

export const COMPILED_IN = [
  defineKeyword({ name: 'range', expand: ([minimum, maximum]) => ({ minimum, maximum }) }),
  defineKeyword({ name: 'nonEmpty', plan: () => ({ kind: 'bound', of: 'length', side: 'min', limit: 1 }) }),
];

export const EXTENDED = {
  keywords: [...FUNCTIONS.keywords, ...COMPILED_IN],
  formats: { ...FUNCTIONS.formats, digits: /^[0-9]+$/ },
  assertFormats: true,
  onWarning: false,
};
