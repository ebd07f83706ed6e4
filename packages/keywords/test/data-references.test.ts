import { createEngine, ExactNumber } from 'polyschema';
import { dataReferences } from 'polyschema/keywords';
import { describe, expect, test } from 'vitest';
import { DRAFT4, DRAFT2020, messagesOf } from '../../core/test/helpers';
import { using } from './helpers';

const { compile, messages, refusal } = using(dataReferences);
const referring = (keyword, more = {}) => ({ properties: { value: { [keyword]: { $data: '1/limit' }, ...more } } });

describe('a reference', () => {
  test.each([
    ['minimum', 5, 5, 4],
    ['maximum', 5, 5, 6],
    ['exclusiveMinimum', 5, 6, 5],
    ['exclusiveMaximum', 5, 4, 5],
    ['multipleOf', 0.01, 19.99, 0.015],
    ['minLength', 2, 'ab', '😀'],
    ['maxLength', 1, '😀', 'ab'],
    ['minItems', 1, [1], []],
    ['maxItems', 0, [], [1]],
    ['minProperties', 1, { a: 1 }, {}],
    ['maxProperties', 0, {}, { a: 1 }],
    ['const', { a: [1] }, { a: [1] }, { a: [2] }],
    ['enum', [1, null, {}], {}, false],
    ['pattern', '^\\p{L}$', 'é', '1'],
    ['required', ['a', 'toString'], { a: 1, toString: 1 }, {}],
    ['uniqueItems', true, [1, '1'], [{}, 1, {}]],
  ])('as %s says what the literal %j says', (keyword, limit, good, bad) => {
    const literal = { properties: { value: { [keyword]: limit } } };
    expect(messages(referring(keyword), { limit, value: good })).toEqual([]);
    expect(messages(referring(keyword), { limit, value: bad })).toEqual(messagesOf(literal, { value: bad }));
    expect(messages(literal, { value: bad })).toEqual(messagesOf(literal, { value: bad }));
    expect(messages(referring(keyword), { value: bad })).toEqual([]);
  });

  test.each([
    ['/a~1b/0', 7],
    ['3/a~1b/0', 7],
    ['2/0/n', 3],
    ['1/n', 4],
    ['0#', 'value'],
    ['1#', 1],
    ['2#', 'list'],
  ])('%s leads to %j', ($data, value) => {
    const schema = { properties: { list: { items: { properties: { value: { const: { $data } } } } } } };
    const data = (value) => ({ 'a/b': [7], list: [{ n: 3 }, { n: 4, value }] });
    expect([value, 'other'].map((each) => messages(schema, data(each)).length)).toEqual([0, 1]);
  });

  test.each(['2/a', '1#', '1/constructor', '1/limit/length'])('%s leads nowhere, and so asks nothing', ($data) => {
    expect(messages({ properties: { value: { const: { $data } } } }, { limit: 'a', value: 0 })).toEqual([]);
  });

  test.each([
    ['minimum', '5', 1, 'a number'],
    ['multipleOf', 0, 1, 'a number greater than 0'],
    ['maxLength', -1, '', 'an integer of zero or more'],
    ['pattern', '(', '', 'a regular expression'],
    ['required', [1], {}, 'an array of strings'],
  ])('as %s fails where it leads to %j', (keyword, limit, value, wanted) => {
    expect(messages(referring(keyword), { limit, value })).toEqual([
      `/value cannot be checked: "${keyword}" needs ${wanted} at "1/limit"`,
    ]);
  });

  test.each([
    [{ minimum: { $data: 'from' } }, 'relative one such as "1/from", not "from"'],
    [{ const: { $data: '/a~2' } }, 'not "/a~2"'],
    [{ minimum: { $data: '1/a', b: 1 } }, 'nothing beside "$data"'],
    [{ minimum: '1' }, '"minimum" must be a number, not "1"'],
    [{ multipleOf: 0 }, 'must be greater than 0'],
    [{ pattern: '(' }, 'pattern'],
    [{ $schema: DRAFT4, exclusiveMinimum: { $data: '1/a' } }, 'must be a boolean'],
  ])('%j is refused', (schema, reason) => expect(refusal(schema)).toContain(reason));

  test('leaves each dialect its own keywords', () => {
    const exclusive = { $schema: DRAFT4, ...referring('minimum', { exclusiveMinimum: true }) };
    expect(messages(exclusive, { limit: 1, value: 1 })).toEqual(['/value must be greater than 1, but is 1']);
    expect(messages({ $schema: DRAFT4, ...referring('const') }, { limit: 1, value: 2 })).toEqual([]);
    expect(messages({ $schema: DRAFT2020, ...referring('const') }, { limit: 1, value: 2 })).toHaveLength(1);
    const draft3 = { properties: { a: { required: true }, ...referring('divisibleBy').properties } };
    expect(messages(draft3, { limit: 2, value: 3 }, { defaultDialect: 'draft3' })).toHaveLength(2);
  });

  test('judges exact numbers exactly', () => {
    const passes = (keyword, limit, value) => compile(referring(keyword), { exactNumbers: true }).is({ limit, value });
    const [big, bigger] = ['9007199254740992.1', '9007199254740992.2'].map((text) => new ExactNumber(text));
    expect([passes('minimum', big, bigger), passes('const', 2n, 2), passes('multipleOf', 3, 3n ** 50n)]).not.toContain(
      false,
    );
    expect([passes('minimum', bigger, big), passes('const', big, bigger), passes('maximum', 1, 2n)]).not.toContain(
      true,
    );
  });

  test.each([
    ['const', 'hunter2-secret', 'x'],
    ['enum', ['hunter2-secret'], 'x'],
    ['pattern', 'hunter2-secret', 'x'],
    ['required', ['hunter2-secret'], {}],
    ['minimum', 73519, 1],
    ['minLength', 73519, ''],
  ])('as %s keeps a write-only value out of errors', (keyword, limit, value) => {
    const schema = { properties: { ...referring(keyword).properties, limit: { writeOnly: true } } };
    expect(messages(schema, { limit, value })).toHaveLength(1);
    const validator = compile(schema);
    const results = [validator.validate({ limit, value }), validator.output({ limit, value }, 'verbose')];
    expect(JSON.stringify(results)).not.toMatch(/hunter2|73519/);
  });

  test.each([
    (demand) => ({ anyOf: [demand, { const: 1 }] }),
    (demand) => ({ oneOf: [{ const: 1 }, { anyOf: [demand, { type: 'null' }] }] }),
    (demand) => ({ anyOf: [demand, { required: ['b'] }] }),
    (demand) => ({ if: demand, else: false }),
  ])('keeps it out of compound errors too (%#)', (around) => {
    for (const keyword of ['const', 'enum', 'required']) {
      const properties = { limit: { writeOnly: true }, value: around({ [keyword]: { $data: '1/limit' } }) };
      const { errors } = compile({ properties }).validate({ limit: ['hunter2-secret'], value: {} });
      expect(errors).toHaveLength(1);
      expect(JSON.stringify(errors)).not.toContain('hunter2');
    }
  });

  test('keeps it out of the list of tags', () => {
    const anyOf = [{ $data: '1/limit' }, 'a'].map((tag) => ({ properties: { tag: { const: tag } } }));
    const { errors } = compile({ properties: { limit: { writeOnly: true } }, anyOf }).validate({
      limit: 'hunter2-secret',
      tag: 'zzz',
    });
    expect(errors).toHaveLength(1);
    expect(JSON.stringify(errors)).not.toContain('hunter2');
  });

  test.each([[''], [[]], [{}]])('does not tell that a write-only value is %j', (limit) => {
    const schema = { properties: { ...referring('const').properties, limit: { writeOnly: true } } };
    expect(messages(schema, { limit, value: 1 })).toEqual(['/value must satisfy const: {"$data":"1/limit"}']);
  });

  test('picks a format, where the dialect checks formats', () => {
    const formats = { even: { type: 'number', validate: (number) => number % 2 === 0 } };
    const says = (limit, value, options?) => messages(referring('format'), { limit, value }, { formats, ...options });
    expect([says('date', '2024-01-31'), says('date', 1), says('even', 2), says('nothing', null)].flat()).toEqual([]);
    expect([says('date', 'x'), says('even', 1), says('nothing', 'x')].flat()).toEqual([
      '/value must be in the format "date", but is "x"',
      '/value must be in the format "even", but is 1',
      '/value cannot be checked: "format" needs the name of a known format at "1/limit"',
    ]);
    expect([says('date', 'x', { assertFormats: false }), says('date', 'x', { defaultDialect: 'draft2020' })]).toEqual([
      [],
      [],
    ]);
    expect(says('date', 'x', { defaultDialect: 'draft2020', assertFormats: true })).toHaveLength(1);
  });

  test('builds a pattern with the option regex', () => {
    const regex = (source) => new RegExp(source, 'i');
    expect(messages(referring('pattern'), { limit: '^a', value: 'A' }, { regex })).toEqual([]);
  });

  test.each(['draft4', 'draft7', 'draft2019', 'draft2020', 'openapi31'])('passes check in %s', (defaultDialect) => {
    const engine = createEngine({ defaultDialect, vocabularies: [dataReferences] });
    const names = ['minimum', 'multipleOf', 'enum', 'required', 'pattern', 'format', 'maxItems', 'uniqueItems'];
    const a = Object.fromEntries(names.map((name) => [name, { $data: '1/b' }]));
    expect(engine.check({ properties: { a }, dependencies: { a } }).errors).toEqual([]);
    expect(engine.check({ properties: { a: { ...a, title: 1, minLength: { $data: 1 } } } }).errors).toHaveLength(2);
    expect(createEngine({ defaultDialect }).check(a).valid).toBe(false);
  });

  test('gives no warnings', () => {
    const names = [
      'minimum',
      'maximum',
      'enum',
      'const',
      'required',
      'pattern',
      'minLength',
      'maxLength',
      'uniqueItems',
    ];
    const schema = {
      type: 'object',
      properties: {},
      ...Object.fromEntries(names.map((name) => [name, { $data: '0/a' }])),
    };
    const { warnings } = createEngine({ vocabularies: [dataReferences] }).check({ ...schema, type: undefined });
    expect(warnings).toEqual([]);
  });
});
