// What is compared. A call gets a subject, `{ library, schema, options, validator }`, and gives plain data.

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

function annotate({ validator }, data, options) {
  const { annotations, ...result } = validator.annotate(data, options);
  const all = annotations.all();
  const locations = [...new Set(['', ...all.map(({ instanceLocation }) => instanceLocation)])].slice(0, MOST_LOCATIONS);
  const at = Object.fromEntries(locations.map((location) => [location, annotations.at(location)]));
  return { ...result, all, at, where: annotations.where('readOnly') };
}

function normalize({ validator }, data, options) {
  const result = validator.normalize(data, options);
  return options?.inPlace ? { ...result, data, isSame: result.value === data } : result;
}

const ON_DATA = {
  is: ({ validator }, data) => ({ valid: validator.is(data) }),
  validate: ({ validator }, data, options) => validator.validate(data, options),
  annotate,
  output: ({ validator }, data, format) => validator.output(data, format),
  normalize,
  assert: ({ validator }, data) => ({ isSame: validator.assert(data) === data }),
  validateAsync: ({ validator }, data, options) => validator.validateAsync(data, options),
  normalizeAsync: ({ validator }, data, options) => validator.normalizeAsync(data, options),
  schemaOf: ({ validator }, data) => validator.validate(data).errors.map((error) => validator.schemaOf(error)),
};

const ON_SCHEMA = {
  warnings: ({ validator }) => validator.warnings,
  check: ({ library, schema, options }) => library.createEngine(options).check(schema),
  jsonSchema: ({ validator }, _, [side, target]) => validator['~standard'].jsonSchema[side]({ target }),
};

const CALLS = { ...ON_DATA, ...ON_SCHEMA };
export const METHODS = Object.keys(CALLS);

/** Each `{ method, argument }` of a table that lists the arguments by method. */
export const callsOf = (table) =>
  Object.entries(table).flatMap(([method, all]) => all.map((argument) => ({ method, argument })));

/** The calls that every release has. */
export const usualCalls = ({ mode }) =>
  callsOf({
    is: [undefined],
    validate: [undefined, { firstError: true }],
    annotate: [undefined, { partial: true, defaultAsExample: true }],
    output: ['basic', 'detailed', 'verbose'],
    normalize: mode ? [{}, ...STRIPPING] : NORMALIZING,
  });

/** Each `[call, data]` of a job. */
export function casesIn({ options, documents, calls = usualCalls(options) }) {
  const [once, onData] = [ON_SCHEMA, ON_DATA].map((table) => calls.filter(({ method }) => method in table));
  return [...once.map((call) => [call]), ...documents.flatMap((data) => onData.map((call) => [call, data]))];
}

/** What `write` makes of the result, or of `{ thrown }`. An asynchronous call gives a promise of that. */
export function perform(subject, { method, argument }, data, write) {
  const failed = (thrown) => write({ thrown });
  let result;
  try {
    result = CALLS[method](subject, data, argument);
  } catch (error) {
    return failed(error);
  }
  return result instanceof Promise ? result.then(write, failed) : write(result);
}

/** As JSON, with a normalised value as `text`, since only there the order of keys counts for release 0.1.0. */
export function writeLoosely({ thrown, value, ...result }) {
  if (!thrown) return JSON.stringify({ ...result, text: JSON.stringify(value) });
  const { name, code, limit, message } = thrown;
  return JSON.stringify({ thrown: { name, code, limit, message } });
}

function spellOut(key, written) {
  const value = this[key];
  if (typeof value === 'string' || typeof value === 'boolean' || value === null || Array.isArray(value)) return value;
  if (typeof value === 'number') return Object.is(value, -0) ? '<-0>' : Number.isFinite(value) ? value : `<${value}>`;
  if (typeof value === 'function') return `<function ${value.numeral ?? ''}>`;
  if (typeof value !== 'object') return `<${typeof value} ${String(value)}>`;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return value;
  if (value instanceof Error) return { ...value, name: value.name, message: value.message, cause: value.cause };
  return { '<class>': prototype?.constructor?.name, ...(written === value ? value : { json: written }) };
}

/** As JSON that also shows what JSON would hide: `undefined`, exact numbers, classes and all fields of an exception. */
export const writeExactly = (result) => JSON.stringify(result, spellOut);
