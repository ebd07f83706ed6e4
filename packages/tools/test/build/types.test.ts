import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { dataFolder } from '../../../../tests/data.mjs';
import { typeCheck } from './compiler';

const IMPORTS = `import { compile, type Infer } from 'polyschema'; import { createBuilder } from '../../src/build';`;
const FITS = 'declare function fits<Data extends Type, Type>(): Data;';
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const table = (count, make) => Object.fromEntries(many(count, (index) => [`p${index}`, make(index)]));
const ref = (index) => ({ $ref: `#/definitions/p${index}` });
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });

test.each(['drafts', 'literals', 'builder'])('the types in %s are as expected', { tags: 'slow' }, (name) => {
  expect(typeCheck(`fixtures/${name}.ts`).errors).toEqual([]);
});

describe('the compiler does not stall', { tags: 'slow' }, () => {
  // TypeScript gives up at five million for one expression.
  function expectLight(code) {
    const { errors, instantiations } = typeCheck('huge.ts', `${IMPORTS}\n${code}`);
    expect(errors).toEqual([]);
    expect(instantiations).toBeLessThan(1_000_000);
  }

  const tagged = (index, name = 'kind') => object({ [name]: { const: index } });
  const doubling = (index) => ({ anyOf: [ref(index + 1), { allOf: [ref(index + 1), ref(index + 2)] }] });
  const nested = many(40, () => 0).reduce((inner) => object({ a: inner }), { type: 'string' });

  test.each([
    ['3,000 properties', object(table(3000, () => ({ type: 'string' }))), '.p2999 satisfies string'],
    ['an enum of 5,000', { enum: many(5000, String) }, ' satisfies string'],
    ['300 branches', { oneOf: many(300, (index) => tagged(index)) }, '.kind satisfies number'],
    ['an allOf of 200', { allOf: many(200, (index) => tagged(index, `p${index}`)) }, '.p0 satisfies 0'],
    ['a tuple of 2,000', { type: 'array', items: many(2000, () => ({ const: 1 })), minItems: 9 }, '[8] satisfies 1'],
    ['40 levels', nested, `${'.a'.repeat(40)} satisfies string`],
    [
      '500 definitions in a ring',
      { ...ref(0), definitions: table(500, (index) => object({ id: { const: index }, next: ref((index + 1) % 500) })) },
      `${'.next'.repeat(100)}.id satisfies 100`,
    ],
    [
      '30 choices at once',
      { allOf: many(30, (group) => ({ oneOf: many(9, (index) => tagged(index, `p${group}`)) })) },
      '.p0 satisfies number',
    ],
    [
      'choices within choices',
      {
        allOf: many(3, (a) => ({
          allOf: many(3, (b) => ({ oneOf: many(30, (index) => tagged(index, `p${a}${b}`)) })),
        })),
      },
      '.p00 satisfies number',
    ],
    [
      'references that double',
      { type: 'string', allOf: [ref(0)], definitions: table(50, doubling) },
      ' satisfies string',
    ],
  ])('on a literal with %s', (_, schema, use) => expectLight(`compile(${JSON.stringify(schema)}).assert(0)${use};`));

  test('on a built schema with 2,000 members', () => {
    const members = many(2000, (index) => `p${index}: s.array(s.object({ id: s.const(${index}), self }))`);
    const schema = `s.recursive('Huge', (self) => s.object({ ${members} }))`;
    expectLight(`const s = createBuilder(); compile(${schema}).assert(0).p0[0]!.self.p1999[0]!.id satisfies 1999;`);
  });
});

const suite = dataFolder('official-suite');

describe.skipIf(!suite)('all valid data of the official suite fits the inferred type', { tags: 'slow' }, () => {
  test.each([
    ['draft4', 'draft4'],
    ['draft6', 'draft6'],
    ['draft7', 'draft7'],
    ['draft2019-09', 'draft2019'],
    ['draft2020-12', 'draft2020'],
  ])('in %s', (folder, dialect) => {
    const directory = join(suite, 'tests', folder);
    const cases = readdirSync(directory)
      .filter((name) => name.endsWith('.json'))
      .flatMap((name) => JSON.parse(readFileSync(join(directory, name), 'utf8')))
      .flatMap(({ schema, tests }) => tests.filter(({ valid }) => valid).map(({ data }) => [data, schema]))
      .map((pair) => pair.map((value) => JSON.stringify(value)));
    const lines = cases.map(([data, schema]) => `fits<${data}, Infer<${schema}, '${dialect}'>>();`);
    expect(lines.length).toBeGreaterThan(300);
    expect(typeCheck('suite.ts', [IMPORTS, FITS, ...lines].join('\n')).errors).toEqual([]);
  });
});

const speed = dataFolder('speed');

describe.skipIf(!speed)('real documents fit the type inferred from their schema', { tags: 'slow' }, () => {
  test.each(speed ? readdirSync(speed) : [])('%s', (name) => {
    const read = (file) => readFileSync(join(speed, name, file), 'utf8');
    const schema = JSON.parse(read('schema.json'));
    const documents = read('instances.jsonl')
      .trim()
      .split('\n')
      .slice(0, 20)
      .map((line) => JSON.parse(line));
    const { is } = compile(schema, { assertFormats: false });
    const valid = documents.filter(is);
    const lines = valid.map((data) => `fits<${JSON.stringify(data)}, Data>();`);
    const inferred = `const validator = compile(${JSON.stringify(schema)}); type Data = ReturnType<typeof validator.assert>;`;
    // `unknown` would fit everything.
    if (!is(1)) lines.push('// @ts-expect-error', 'fits<1, Data>();');
    expect(valid.length).toBeGreaterThan(0);
    expect(typeCheck('real.ts', [IMPORTS, FITS, inferred, ...lines].join('\n')).errors).toEqual([]);
  });
});
