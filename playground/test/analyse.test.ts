import { expect, test } from 'vitest';
import { analyse } from '../src/analysis/analyse';
import { stateOf } from './states';

const yaml = (text) => ({ text, syntax: 'yaml' });

/** The report, and for each problem its severity, its side and the text that is marked. */
async function run(...given) {
  const state = stateOf(...given);
  const report = await analyse(state);
  const textAt = ({ side, span }) => state[side].text.slice(span.start, span.end);
  const marks = report.problems.map(({ severity, place }) => `${severity} in ${place.side}: ${textAt(place)}`);
  return { ...report, marks, textAt };
}

test.each([
  ['a value', { items: { type: 'string' } }, '["a", 12]', '12'],
  ['an unexpected name', { additionalProperties: false }, '{ "a/b": 1 }', '"a/b"'],
  ['an invalid name', { propertyNames: { maxLength: 1 } }, '{ "ab": 1 }', '"ab"'],
  ['the name of a long value', { additionalProperties: { required: ['b'] } }, '{ "a": {\n} }', '"a"'],
  ['the first line of a long root', { required: ['b'] }, '{\n"a": 1 }', '{'],
  ['a value in YAML', { additionalProperties: { items: { minimum: 2 } } }, yaml('a:\n  - 2\n  - 1\n'), '1'],
])('marks %s', async (_, schema, data, marked) => {
  expect(await run(schema, data)).toMatchObject({ verdict: 'invalid', marks: [`error in data: ${marked}`] });
});

test.each([
  ['a bad pattern', { pattern: '(' }, '"("'],
  ['a reference to nothing', { $ref: '#/nowhere' }, '"#/nowhere"'],
  ['an unknown dialect', { $schema: 'urn:none' }, '"urn:none"'],
  ['a string', '"urn:x"', '"urn:x"'],
  ['null', 'null', 'null'],
  ['an empty text', '', ''],
  ['a second document', yaml('{}\n---\nfalse'), 'false'],
])('blames the schema for %s', async (_, schema, marked) => {
  expect(await run(schema, '1')).toMatchObject({ verdict: 'bad-schema', marks: [`error in schema: ${marked}`] });
});

test('gives a verdict in spite of warnings', async () => {
  const { verdict, marks } = await run({ required: [] }, '{ "a": 1, "a": 2 }', { draft: 'draft4' });
  expect([verdict, marks]).toEqual(['valid', ['warning in schema: []', 'warning in data: "a"']]);
});

test('gives no verdict on data beyond a limit', async () => {
  const { verdict, problems } = await run({ items: { $ref: '#' } }, '['.repeat(1500) + ']'.repeat(1500));
  expect([verdict, problems[0].message]).toEqual(['undecided', expect.stringMatching(/nested/)]);
});

test('finds a keyword inside an embedded resource', async () => {
  const inner = { $id: 'urn:inner', properties: { 'a b%': { minimum: 2 } } };
  const { problems, textAt } = await run({ allOf: [{ $ref: 'urn:inner' }], definitions: { inner } }, { 'a b%': 1 });
  const [{ origin }] = problems;
  expect([origin.label, textAt(origin.place)]).toEqual(['#/definitions/inner/properties/a b%/minimum', '"minimum"']);
});

test('gives a keyword of a meta-schema no place in the text', async () => {
  const { problems } = await run({ $ref: 'http://json-schema.org/draft-07/schema#' }, { title: 1 });
  const label = 'http://json-schema.org/draft-07/schema#/properties/title/type';
  expect(problems[0].origin).toEqual({ label, place: undefined });
});

test('compares the drafts whatever $schema says, and names what each ignores', async () => {
  const $schema = 'https://json-schema.org/draft/2020-12/schema';
  const schema = { $schema, items: { $ref: '#/$defs/any', const: 1, title: 'One' }, $defs: { any: {} } };
  const { dialect, drafts } = await run(schema, '[2]');
  expect(dialect).toBe('draft2020');
  expect(drafts.map(({ verdict, ignored }) => [verdict, ...ignored])).toEqual([
    ...Array(4).fill(['valid', 'const']),
    ...Array(3).fill(['invalid']),
  ]);
});

test('shows the warnings of the engine at their keyword', async () => {
  const { verdict, problems } = await run({ type: 'object', requried: ['a'] }, '{}');
  const warning = {
    severity: 'warning',
    message: expect.stringContaining('"required"'),
    place: { pointer: '/requried' },
  };
  expect({ verdict, problems }).toMatchObject({ verdict: 'valid', problems: [warning] });
});
