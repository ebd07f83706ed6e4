// What is compared: each call gives plain data, in which the order of keys counts only for normalised values.

const NORMALIZING = [
  {},
  { coerce: true },
  { removeAdditional: true },
  { removeAdditional: 'all' },
  { defaults: true, coerce: true, removeAdditional: true },
  { defaults: true, coerce: 'array', removeAdditional: 'all' },
];
const STRIPPING = [{ strip: true }, { strip: true, defaults: true, coerce: true, removeAdditional: true }];
const MOST_LOCATIONS = 40;

function annotate(validator, data, options) {
  const { annotations, ...result } = validator.annotate(data, options);
  const all = annotations.all();
  const locations = [...new Set(['', ...all.map(({ instanceLocation }) => instanceLocation)])].slice(0, MOST_LOCATIONS);
  const at = Object.fromEntries(locations.map((location) => [location, annotations.at(location)]));
  return { ...result, all, at, where: annotations.where('readOnly') };
}

function normalize(validator, data, options) {
  const { value, ...result } = validator.normalize(data, options);
  return { ...result, text: JSON.stringify(value) };
}

const CALLS = {
  is: (validator, data) => ({ valid: validator.is(data) }),
  validate: (validator, data, options) => validator.validate(data, options),
  annotate,
  output: (validator, data, format) => validator.output(data, format),
  normalize,
};

/** Each `{ method, argument }` that is made on a validator with these options. */
export function callsFor({ mode }) {
  const table = {
    is: [undefined],
    validate: [undefined, { firstError: true }],
    annotate: [undefined, { partial: true, defaultAsExample: true }],
    output: ['basic', 'detailed', 'verbose'],
    normalize: mode ? [{}, ...STRIPPING] : NORMALIZING,
  };
  return Object.entries(table).flatMap(([method, all]) => all.map((argument) => ({ method, argument })));
}

export const thrown = ({ name, code, limit, message }) => ({ thrown: { name, code, limit, message } });

/** The result as JSON text. */
export function perform(validator, { method, argument }, data) {
  try {
    return JSON.stringify(CALLS[method](validator, data, argument));
  } catch (error) {
    return JSON.stringify(thrown(error));
  }
}
