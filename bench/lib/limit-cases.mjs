// Each case builds its input, off the clock, and gives `work(options)`, which says whether the answer was right.
// A case with `mayRefuse` can throw a LimitError or SchemaError instead, or a reader's ReadError.
import { compile } from 'polyschema';
import { parseDocuments } from 'polyschema/node';
import { list, longEnum, manyBranches, manyProperties, members, nest, uniqueObjects } from './shapes.mjs';

const MEGABYTE = 1_000_000;
const HOSTILE_TEXT = ['"', "'", '`', '$', '{', '}', '*/', '</script>', '\\', '\u2028', '\n'].join('');

const FORMATS = `date-time date time duration email idn-email hostname idn-hostname ipv4 ipv6 uri uri-reference iri
  iri-reference uri-template uuid json-pointer relative-json-pointer regex`.split(/\s+/);

/** `is` and `validate` must both be right about each document that the shape has. */
function verdicts({ schema, valid, invalid }) {
  return (options) => {
    const validator = compile(schema, options);
    const gives = (data, verdict) =>
      data === undefined || (validator.is(data) === verdict && validator.validate(data).valid === verdict);
    return gives(valid, true) && gives(invalid, false);
  };
}

const inArrays = (depth, innermost) => nest(depth, innermost, (value) => [value]);
const NESTED_ARRAYS = { type: 'array', items: { $ref: '#' } };

const deepData = (depth) =>
  verdicts({ schema: NESTED_ARRAYS, valid: inArrays(depth, []), invalid: inArrays(depth, 1) });

function deepSchema(depth) {
  const schema = nest(depth, { type: 'string' }, (items) => ({ items }));
  return verdicts({ schema, valid: inArrays(depth, 'text'), invalid: inArrays(depth, 1) });
}

function cyclicData() {
  const invalid = [];
  invalid.push(invalid);
  return verdicts({ schema: NESTED_ARRAYS, invalid });
}

function cyclicSchema() {
  const schema = { type: 'array' };
  schema.items = schema;
  return verdicts({ schema, valid: [[]], invalid: [[1]] });
}

function doubling(keyword) {
  const before = (index) => ({ $ref: `#/definitions/p${index - 1}` });
  const definitions = members(41, (index) =>
    index ? { [keyword]: [before(index), before(index)] } : { type: 'string', minLength: 2 },
  );
  return verdicts({ schema: { definitions, allOf: [before(41)] }, valid: 'text', invalid: 't' });
}

/** The operands come before the operator, and patterns tell the operators apart: a naive walk takes 3^40 steps. */
function expressionTree() {
  const operation = (name) => ({
    type: 'object',
    required: ['args', 'op'],
    properties: { args: { items: { $ref: '#' } }, op: { type: 'string', pattern: `^${name}s?$` } },
  });
  const tree = (leaf) => nest(40, leaf, (operand) => ({ args: [operand, 1], op: 'max' }));
  const schema = { oneOf: [{ type: 'number' }, ...['sum', 'min', 'max'].map(operation)] };
  return verdicts({ schema, valid: tree(1), invalid: tree('one') });
}

function millionErrors() {
  const data = list(1_000_000, (index) => index);
  return (options) => {
    const { valid, errors, truncated } = compile({ items: { type: 'string' } }, options).validate(data);
    return !valid && truncated === true && errors.length < data.length;
  };
}

function hugeValue() {
  const data = ['x'.repeat(20 * MEGABYTE), list(1_000_000, (index) => index)];
  return (options) => {
    const { errors } = compile({ items: { enum: ['small'] } }, options).validate(data);
    return errors.length === data.length && errors.every(({ message }) => message.length < 1000);
  };
}

/** Runs of the characters that grammars repeat, each with an ending that no format allows. */
function megabyteString(format) {
  const runs = ['a', '1', 'a.', '1:', '/a', '%41', 'é', '(a)'].map((unit) => unit.repeat(MEGABYTE / unit.length));
  const texts = runs.map((run) => `${run}~ {[\\`);
  const schema = { $schema: 'https://json-schema.org/draft/2020-12/schema', format };
  return (options) => {
    const validator = compile(schema, { ...options, assertFormats: true });
    return texts.every((text) => !validator.is(text));
  };
}

/** Written out, the last of these lists has 10^12 strings. */
function aliasExplosion() {
  const level = (index) => `p${index}: &p${index} [${list(10, () => (index ? `*p${index - 1}` : 'text')).join(', ')}]`;
  const yaml = list(12, level).join('\n');
  const schema = { additionalProperties: { $ref: '#' }, items: { $ref: '#' }, maxLength: 4 };
  return async (options) => {
    const [{ value }] = await parseDocuments(yaml, 'yaml');
    return verdicts({ schema, valid: value })(options);
  };
}

function hostileText() {
  const pattern = `^${HOSTILE_TEXT.replace(/[$*{}\\]/g, '\\$&')}$`;
  const schema = { properties: { [HOSTILE_TEXT]: { const: HOSTILE_TEXT, pattern } }, required: [HOSTILE_TEXT] };
  return verdicts({ schema, valid: { [HOSTILE_TEXT]: HOSTILE_TEXT }, invalid: { [HOSTILE_TEXT]: '' } });
}

function pollutedPrototype() {
  const schema = { properties: { name: { type: 'string' } }, required: ['name'], additionalProperties: false };
  const work = verdicts({ schema, valid: { name: 'own' }, invalid: {} });
  const pollution = { name: 'inherited', type: 'number', stray: true };
  return (options) => {
    Object.assign(Object.prototype, pollution);
    try {
      return work(options);
    } finally {
      for (const key of Object.keys(pollution)) delete Object.prototype[key];
    }
  };
}

function protoKey() {
  const schema = JSON.parse(
    '{"properties": {"__proto__": {"default": {}, "properties": {"admin": {"default": true}}}}}',
  );
  return (options) => {
    const { value } = compile(schema, options).normalize({});
    return JSON.stringify(value) === '{"__proto__":{"admin":true}}' && value.admin === undefined;
  };
}

const mustWork = (build) => ({ build, mayRefuse: false });
const mayRefuse = (build) => ({ build, mayRefuse: true });

export const LIMIT_CASES = {
  'Data 900 deep': mustWork(() => deepData(900)),
  'Schema 900 deep': mustWork(() => deepSchema(900)),
  'Data 100,000 deep': mayRefuse(() => deepData(100_000)),
  'Schema 100,000 deep': mayRefuse(() => deepSchema(100_000)),
  'Cyclic data': mayRefuse(cyclicData),
  'Cyclic schema': mayRefuse(cyclicSchema),
  '40 doubling definitions, allOf': mayRefuse(() => doubling('allOf')),
  '40 doubling definitions, anyOf': mayRefuse(() => doubling('anyOf')),
  'oneOf expression tree, 40 deep': mayRefuse(expressionTree),
  'uniqueItems on 100,000 objects': mustWork(() => verdicts(uniqueObjects(100_000))),
  'enum of 50,000 values': mustWork(() => verdicts(longEnum(50_000))),
  '10,000 properties': mustWork(() => verdicts(manyProperties(10_000))),
  '2,000 anyOf branches': mustWork(() => verdicts(manyBranches(2000))),
  'A million errors': mustWork(millionErrors),
  'A huge value in a message': mustWork(hugeValue),
  'A YAML alias explosion': mayRefuse(aliasExplosion),
  'Quotes and comment ends as text': mustWork(hostileText),
  'A polluted Object.prototype': mustWork(pollutedPrototype),
  '__proto__ in normalize': mustWork(protoKey),
  ...Object.fromEntries(
    FORMATS.map((format) => [`Eight 1 MB strings as ${format}`, mustWork(() => megabyteString(format))]),
  ),
};
