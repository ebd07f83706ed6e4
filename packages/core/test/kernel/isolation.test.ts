// What one validator does, or what is done to its schema, must not change what another call gives.
import { compile, createEngine, LimitError } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS, DRAFT2020, range } from '../helpers';

describe.each(BACK_ENDS)('codegen: %s', (codegen) => {
  test('a schema that is beyond maxSubschemas leaves the other validators of its engine alone', () => {
    // Each level doubles the dynamic scopes.
    const level = (index) => ({
      allOf: ['a', 'b'].map((name) => ({
        $id: `${name}${index}`,
        $dynamicAnchor: `n${index}`,
        $ref: `level${index + 1}`,
      })),
    });
    const $defs = Object.fromEntries(range(20, (index) => [index, { $id: `level${index}`, ...level(index) }]));
    const last = {
      $id: 'level20',
      allOf: range(20, (index) => ({ properties: { a: { $dynamicRef: `a${index}#n${index}` } } })),
    };
    const engine = createEngine({ codegen, limits: { maxSubschemas: 500 } })
      .add({ $schema: DRAFT2020, $id: 'https://example.com/huge', $ref: 'level0', $defs: { ...$defs, last } })
      .add({ $schema: DRAFT2020, $dynamicAnchor: 'a', properties: { a: { items: { type: 'string' } } } }, 'small');
    const earlier = engine.compile('small');
    expect(() => engine.compile('https://example.com/huge')).toThrow(LimitError);
    expect([earlier.is({ a: ['a'] }), earlier.validate({ a: [1] }).errors.length]).toEqual([true, 1]);
    expect(engine.compile('small').is({ a: [1] })).toBe(false);
  });

  test('a keyword that calls another validator of its engine leaves the guard against exponential work on', () => {
    let calls = 0;
    function validate(_, data) {
      if (++calls > 100_000) throw new Error('The work is exponential');
      return inner.is(data);
    }
    const ref = (index) => ({ $ref: `#/definitions/${index}` });
    const levels = range(40, (index) => [index + 1, { anyOf: [ref(index), { allOf: [ref(index)], minLength: 0 }] }]);
    const engine = createEngine({ codegen, keywords: [{ name: 'asks', validate }] })
      .add({ anyOf: [{ type: 'null' }, { type: 'array', items: { $ref: '#' } }] }, 'inner')
      .add({ definitions: { 0: { asks: true }, ...Object.fromEntries(levels) }, ...ref(40) }, 'outer');
    const inner = engine.compile('inner');
    expect(engine.compile('outer').is('text')).toBe(false);
  });

  test.each([
    [{ required: ['a'] }, (schema) => delete schema.required, {}],
    [{ required: ['a'] }, (schema) => schema.required.pop(), {}],
    [{ enum: [{ a: [1] }] }, (schema) => schema.enum[0].a.pop(), { a: [] }],
    [{ items: { maximum: 1 } }, (schema) => Object.assign(schema.items, { maximum: 9 }), [2]],
    [{ dependencies: { a: ['b'] } }, (schema) => schema.dependencies.a.pop(), { a: 1 }],
    [{ if: true, then: false }, (schema) => delete schema.if, 1],
    [
      { properties: {}, additionalProperties: false },
      (schema) => Object.assign(schema.properties, { a: {} }),
      { a: 1 },
    ],
    [
      { $schema: 'http://json-schema.org/draft-03/schema#', properties: { a: { required: true } } },
      (schema) => delete schema.properties.a.required,
      {},
    ],
  ])('%j keeps its meaning when it is changed after compile', (original, change, data) => {
    const schema = structuredClone(original);
    const engine = createEngine({ codegen });
    const before = [compile(schema, { codegen }), engine.compile(schema)];
    change(schema);
    expect([...before, engine.compile(schema)].map(({ is }) => is(data))).toEqual([false, false, true]);
  });
});

test('a secret stays one when its mark is removed after compile', () => {
  const schema = { properties: { password: { writeOnly: true, enum: ['a'] } } };
  const { validate } = compile(schema);
  delete schema.properties.password.writeOnly;
  expect(JSON.stringify(validate({ password: 'hunter2' }).errors)).toMatch(/^(?!.*hunter2).*wrong-value/);
});

test('a constant that contains itself is copied once', () => {
  const value = {};
  Object.assign(value, { a: value, b: value, c: [value] });
  expect(compile({ const: value }).is(1)).toBe(false);
});
