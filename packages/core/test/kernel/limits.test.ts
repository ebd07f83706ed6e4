import { compile, createEngine, LimitError } from 'polyschema';
import { afterEach, describe, expect, test } from 'vitest';
import { BACK_ENDS, DRAFT2020, emitted, nest, range, thrownBy, verdict } from '../helpers';

const ref = (name) => ({ $ref: `#/definitions/${name}` });
const inArrays = (depth, innermost) => nest(depth, (value) => [value], innermost);
const tree = { anyOf: [{ type: 'integer' }, { type: 'array', items: { allOf: [{ $ref: '#' }] } }] };
const CALLS = {
  is: (validator, data) => validator.is(data),
  validate: (validator, data) => validator.validate(data).valid,
  annotate: (validator, data) => validator.annotate(data, { partial: true }).valid,
  normalize: (validator, data) =>
    validator.normalize(data, { defaults: true, coerce: true, removeAdditional: 'all' }).valid,
  output: (validator, data) => validator.output(data, 'detailed').valid,
};

function doubling(combine, last) {
  const definitions = Object.fromEntries(
    range(40, (index) => [`d${index + 1}`, combine(ref(`d${index}`), ref(`d${index}`))]),
  );
  return { definitions: { d0: last, ...definitions }, ...ref('d40') };
}

describe.each(BACK_ENDS)('codegen: %s', { tags: 'slow' }, (codegen) => {
  const make = (schema, options?) => compile(schema, { codegen, ...options });

  test.each(Object.entries(CALLS))('%s works 900 deep, and stops beyond the limit', (_, call) => {
    const cyclic = [];
    cyclic.push(cyclic);
    expect(call(make(tree), inArrays(900, 1))).toBe(true);
    expect(call(make(tree), inArrays(900, 'x'))).toBe(false);
    for (const data of [inArrays(100_000, 1), cyclic])
      expect(thrownBy(() => call(make(tree), data))).toBeInstanceOf(LimitError);
  });

  test('a raised depth limit ends in a LimitError, not a stack overflow', () => {
    expect(() => make(tree, { limits: { maxDepth: Infinity } }).is(inArrays(1_000_000, 1))).toThrow(LimitError);
  });

  test.each([
    ['items', (items) => ({ items }), (value) => [value]],
    ['properties', (a) => ({ properties: { a } }), (a) => ({ a })],
    ['allOf', (schema) => ({ allOf: [schema] }), (value) => value],
    ['anyOf', (schema) => ({ anyOf: [schema, { type: 'null' }] }), (value) => value],
    ['if', (then) => ({ if: true, then }), (value) => value],
  ])('a schema nested in %s works 900 deep, and is refused 100,000 deep', (_, wrapSchema, wrapData) => {
    const validator = make(nest(900, wrapSchema, { type: 'integer', minimum: 1 }));
    expect(validator.is(nest(900, wrapData, 1))).toBe(true);
    expect(validator.validate(nest(900, wrapData, 0)).errors).toHaveLength(1);
    expect(() => make(nest(100_000, wrapSchema, {}))).toThrow(LimitError);
  });

  test('an object that stands at several places of a schema is read as a reference to the first', () => {
    const cyclic = { properties: { name: { type: 'string' } } };
    cyclic.properties.self = cyclic;
    expect(make(cyclic).validate({ self: { self: { name: 1 } } }).errors).toMatchObject([
      { instanceLocation: '/self/self/name', absoluteKeywordLocation: '#/properties/name/type' },
    ]);
    const shared = make(nest(40, (schema) => ({ allOf: [schema, schema] }), { type: 'null' }));
    expect([shared.is(null), shared.is(1)]).toEqual([true, false]);
    expect(createEngine().check(cyclic).valid).toBe(true);
  });

  test('work that is linear in the data is never cut short', () => {
    const anyOf = range(30, (index) => ({
      required: [`f${index}`],
      properties: { [`f${index}`]: { type: 'integer' } },
    }));
    const { errors } = make({ items: { anyOf } }).validate(range(700, () => ({ f29: 'x' })));
    expect(errors.map(({ instanceLocation }) => instanceLocation)).toEqual(range(700, (index) => `/${index}/f29`));

    const allOf = range(300, (index) => ({ if: { properties: { n: { const: index } } }, then: { title: `${index}` } }));
    const { annotations } = make({ items: { allOf } }).annotate(range(5000, (index) => ({ n: index % 300 })));
    expect(annotations.at('/4999')).toEqual({ title: ['199'] });
  });

  test('deep data is normalised all the way down', () => {
    const schema = { properties: { next: { $ref: '#' }, n: { type: 'integer' }, seen: { default: true } } };
    for (const inPlace of [false, true]) {
      const data = nest(900, (next) => ({ next, n: '1' }), { n: '2' });
      const { valid, value } = make(schema).normalize(data, { defaults: true, coerce: true, inPlace });
      const expected = nest(900, (next) => ({ next, n: 1, seen: true }), { n: 2, seen: true });
      expect([valid, JSON.stringify(value), value === data]).toEqual([true, JSON.stringify(expected), inPlace]);
    }
  });

  test('comparing deep values stops at the limit', () => {
    const deep = () => inArrays(100_000, 1);
    expect(() => make({ const: deep() }).is(deep())).toThrow(LimitError);
    expect(() => make({ uniqueItems: true }).is([deep(), deep()])).toThrow(LimitError);
    expect(make({ const: deep() }).validate(1).errors[0].message).toBe('must be an array, but is 1');
  });

  test.each([
    ['allOf', (a, b) => ({ allOf: [a, b] })],
    ['anyOf', (a, b) => ({ anyOf: [a, { allOf: [b, { minLength: 1 }] }] })],
    ['oneOf', (a, b) => ({ oneOf: [a, { allOf: [b, { maxLength: 0 }] }] })],
    ['if', (a, b) => ({ if: a, then: b, else: b })],
  ])('definitions that double through %s give the right answer', (_, combine) => {
    const validator = make(doubling(combine, { type: 'string', pattern: '^a+$' }));
    expect(validator.is('aa')).toBe(true);
    expect(validator.validate('b').errors.length).toBeGreaterThan(0);
    expect(validator.normalize('b', { coerce: true }).valid).toBe(false);
  });

  test('following every path of a doubling schema is refused', () => {
    const validator = make(doubling((a, b) => ({ allOf: [a, b] }), { title: 'x' }));
    expect(() => validator.annotate(1)).toThrow(/limits.maxSteps/);
    expect(() => validator.output(1, 'verbose')).toThrow(/limits.maxSteps/);
  });

  test('an expression tree whose branches all descend takes polynomial time', () => {
    const branch = (extra) => ({
      type: 'object',
      properties: { args: { items: { $ref: '#' } } },
      required: ['args', extra],
    });
    const validator = make({ oneOf: [branch('a'), branch('b'), branch('c'), { type: 'number' }] });
    const expression = (leaf) => nest(200, (value) => ({ args: [value], c: 1 }), leaf);
    expect(validator.is(expression(1))).toBe(true);
    expect(validator.validate(expression('x')).errors.length).toBeGreaterThan(0);
  });

  test('nested unevaluatedProperties take polynomial time', () => {
    const schema = nest(60, (inner) => ({ anyOf: [inner, { required: ['z'] }], unevaluatedProperties: false }), {
      properties: { a: true },
    });
    expect(make({ $schema: DRAFT2020, ...schema }).is({ a: 1 })).toBe(true);
  });

  test('schemas that merge into exponentially many sets still work', () => {
    const step = (index) => ({ properties: { a: ref(`s${index + 1}`), b: ref(`s${index + 1}`) } });
    const definitions = Object.fromEntries(range(30, (index) => [`s${index}`, step(index)]));
    const validator = make({
      definitions: { ...definitions, s30: { type: 'null' } },
      properties: { a: { allOf: [{ $ref: '#' }, ref('s0')] }, b: { $ref: '#' } },
    });
    expect(validator.is(nest(31, (a) => ({ a }), null))).toBe(true);
    expect(validator.is(nest(31, (a) => ({ a }), 1))).toBe(false);
  });

  test('wide schemas and data work', () => {
    const objects = range(100_000, (id) => ({ id, tags: [id] }));
    expect(make({ uniqueItems: true }).is(objects)).toBe(true);
    expect(make({ uniqueItems: true }).validate([...objects, { tags: [7], id: 7 }]).errors[0].actual).toEqual([
      7, 100_000,
    ]);
    expect(make({ items: { enum: objects.slice(0, 50_000) } }).is(structuredClone(objects.slice(0, 50_000)))).toBe(
      true,
    );

    const names = range(10_000, (index) => `p${index}`);
    const wide = make({
      properties: Object.fromEntries(names.map((name, index) => [name, { const: index }])),
      required: names,
      additionalProperties: false,
    });
    const data = Object.fromEntries(names.map((name, index) => [name, index]));
    expect([wide.is(data), wide.is({ ...data, p9999: 0 }), wide.is({ ...data, other: 0 })]).toEqual([
      true,
      false,
      false,
    ]);

    const choice = make({
      anyOf: range(2000, (index) => ({
        required: ['kind'],
        properties: { kind: { const: index }, size: { maximum: index } },
      })),
    });
    expect(choice.is({ kind: 1999, size: 1999 })).toBe(true);
    expect(choice.validate({ kind: 7, size: 8 }).errors).toMatchObject([{ instanceLocation: '/size', expected: 7 }]);
  });

  test('very many missing properties, and very many small walks over a large object, work', () => {
    const names = range(50_000, (index) => `p${index}`);
    expect(make({ required: names }).validate({})).toMatchObject({ truncated: true });
    const some = names.slice(0, 10_000);
    const validator = make({ allOf: some.map((name) => ({ properties: { [name]: { title: name } } })) });
    expect(validator.annotate(Object.fromEntries(some.map((name) => [name, 1]))).annotations.all()).toHaveLength(
      10_000,
    );
  });

  test('a million errors are cut, and a huge value is not shown', () => {
    const result = make({ items: { type: 'string' } }).validate(range(1_000_000, Number));
    expect([result.errors.length, result.truncated]).toEqual([1000, true]);
    const [error] = make({ enum: range(50_000, String) }).validate('x'.repeat(1_000_000)).errors;
    expect(error.message.length).toBeLessThan(200);
  });
});

test('an emitted module has the depth limit too', () => {
  expect(thrownBy(() => emitted(compile(tree)).is(inArrays(5000, 1)))).toMatchObject({
    name: 'LimitError',
    limit: 'maxDepth',
  });
});

test('no verdict is remembered from one call to the next', () => {
  for (const codegen of BACK_ENDS) {
    const data = range(100, () => range(100, () => [1]));
    const validator = compile(tree, { codegen });
    expect(validator.is(data)).toBe(true);
    data[99][99][0] = 'x';
    expect(validator.is(data)).toBe(false);
  }
});

test('an engine keeps nothing of a schema that is compiled as a value', () => {
  const engine = createEngine();
  engine.compile({ $id: 'https://example.com/a', type: 'string' });
  expect(engine.compile({ $id: 'https://example.com/a', type: 'number' }).is(1)).toBe(true);
  expect(() => engine.compile('https://example.com/a')).toThrow(/no schema is known/);
});

describe('a polluted Object.prototype', () => {
  const pollution = {
    admin: true,
    child: {},
    kind: 'a',
    type: 'null',
    $ref: '#/nowhere',
    when: 'x',
    exclusive: true,
    mode: 'write',
    valueSchema: false,
    items: [],
  };
  afterEach(() => {
    for (const name of Object.keys(pollution)) delete Object.prototype[name];
  });

  test.each([
    [{ required: ['admin'] }, {}, false],
    [{ additionalProperties: false, maxProperties: 0 }, {}, true],
    [{ properties: { admin: { type: 'string' }, child: { $ref: '#' } } }, {}, true],
    [{ dependencies: { admin: ['token'] }, minimum: 1 }, {}, true],
    [{ minimum: 1, readOnly: true }, 1, true],
    [{ oneOf: ['a', 'b'].map((tag) => ({ properties: { kind: { const: tag } } })) }, {}, false],
    [{ const: { admin: true } }, { other: 1 }, false],
  ])('changes nothing for %j', (schema, data, valid) => {
    Object.assign(Object.prototype, pollution);
    const verdicts = BACK_ENDS.map((codegen) => compile(schema, { codegen }).validate(data).errors.length === 0);
    for (const name of Object.keys(pollution)) delete Object.prototype[name];
    expect([...verdicts, verdict(schema, data)]).toEqual([valid, valid, valid]);
  });
});
