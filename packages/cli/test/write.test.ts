import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { parseDocuments, readDocuments } from '@polyschema/node';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { caseCount } from '../../../tests/quick.mjs';
import { editFile } from '../src/write/edit-file';
import { printToml } from '../src/write/print-toml';
import { printYaml } from '../src/write/print-yaml';
import { inFolder, run, textOf } from './run';

const D4 = 'http://json-schema.org/draft-04/schema#';
const D2020 = 'https://json-schema.org/draft/2020-12/schema';
const SCHEMA = {
  additionalProperties: false,
  properties: {
    n: { type: 'integer' },
    keep: {},
    unit: { default: 'px' },
    db: { properties: { port: { default: 5432 } } },
  },
};

describe('normalize in place', () => {
  it.each([
    [
      'a.yaml',
      "# head\nkeep: [0x10, 'a', 1.0]  # why\nn: '3' # three\nold: 1\n\ndb:\n    host: x\n# tail\n",
      "# head\nkeep: [0x10, 'a', 1.0]  # why\nn: 3 # three\n\ndb:\n    host: x\n    port: 5432\nunit: px\n# tail\n",
    ],
    [
      'a.yaml',
      '\ufeffn: 1\r\n---\r\n# none\r\n---\r\ndb: {}',
      '\ufeffn: 1\r\nunit: px\r\n---\r\n# none\r\n---\r\ndb: { port: 5432 }\r\nunit: px',
    ],
    ['a.yaml', 'keep: &a {host: x}\ndb:\n  <<: *a\n', 'keep: &a {host: x}\ndb:\n  <<: *a\n  port: 5432\nunit: px\n'],
    ['a.yaml', 'keep: &a {host: x}\ndb: *a\n', 'keep: &a {host: x}\ndb: { host: x, port: 5432 }\nunit: px\n'],
    ['a.yaml', 'n: !Ref 3\nkeep: |\n  # text\n', 'n: !Ref 3\nkeep: |\n  # text\nunit: px\n'],
    [
      'a.jsonc',
      '{\n\t// head\n\t"n": "3", // three\n\t"keep": 1e2, // why\n\t"old": 1\n}',
      '{\n\t// head\n\t"n": 3, // three\n\t"keep": 1e2, // why\n\t"unit": "px"\n}',
    ],
    ['a.json', '{"keep": {"2": 1, "1": "\\u0041"}}', '{"keep": {"2": 1, "1": "\\u0041"}, "unit": "px"}'],
    ['a.json5', "{old: 1, keep: 'a',}", `{keep: 'a', "unit": "px",}`],
    ['a.jsonl', '{"keep":1.0}\n\n{"n":"1"}\n', '{"keep":1.0,"unit":"px"}\n\n{"n":1,"unit":"px"}\n'],
    [
      'a.toml',
      '# head\nn = "3" # three\nkeep = 1979-05-27 07:32:00Z\n[old]\nx = 1\n[db] # why\n',
      '# head\nn = 3 # three\nkeep = 1979-05-27 07:32:00Z\nunit = "px"\n[db] # why\nport = 5432\n',
    ],
    ['a.md', '---\nn: 1 # one\n---\n# Title\n', '---\nn: 1 # one\nunit: px\n---\n# Title\n'],
    ['a.md', '+++\nn = 1\n+++\n# Title\n', '+++\nn = 1\nunit = "px"\n+++\n# Title\n'],
  ])('keeps all else of %s (%#)', async (file, before, after) => {
    for (const flags of ['--in-place', `-o ${file}`]) {
      inFolder({ 's.json': SCHEMA, [file]: before });
      const result = await run(`normalize -s s.json --coerce --remove-additional --yaml-tag !Ref ${file} ${flags}`);
      expect([result, textOf(file)]).toEqual([{ status: 0, stdout: '', stderr: '' }, after]);
    }
  });

  it('keeps gzip and UTF-16', async () => {
    inFolder({
      's.json': SCHEMA,
      'a.yaml.gz': gzipSync('n: 1 # é\n'),
      'b.yaml': Buffer.from('\ufeffn: 1 # é\n', 'utf16le'),
    });
    await run('normalize -s s.json -i a.yaml.gz b.yaml');
    expect(gunzipSync(readFileSync('a.yaml.gz')).toString()).toBe('n: 1 # é\nunit: px\n');
    expect(readFileSync('b.yaml', 'utf16le')).toBe('\ufeffn: 1 # é\nunit: px\n');
  });

  it.each([
    ['old: &a 1 # why\nkeep: *a\n', '-i'],
    ['n: 1 # why\n---\n[', '-i'],
    ['n: 1 # why', '-o a.yaml --format json'],
    ['n: 1 # why', 'b.yaml -o a.yaml'],
    ['n: !Ref x', '-o b.json --yaml-tag !Ref'],
  ])('refuses %j with %s', async (text, flags) => {
    inFolder({ 's.json': SCHEMA, 'a.yaml': text, 'b.yaml': '{}' });
    expect((await run(`normalize -s s.json --remove-additional a.yaml ${flags}`)).status).toBe(2);
    expect(textOf('a.yaml')).toBe(text);
  });
});

it.each([
  ['out.yaml', 'keep: "yes"\nunit: px\n'],
  ['out.toml', 'keep = "yes"\nunit = "px"\n'],
  ['out.jsonl', '{"keep":"yes","unit":"px"}\n'],
])('writes the syntax of %s', async (file, text) => {
  inFolder({ 's.json': SCHEMA, 'a.json': { keep: 'yes' }, 'b.json': { default: 'yes' } });
  await run(`normalize -s s.json a.json -o ${file}`);
  expect(textOf(file)).toBe(text);
  await run(`prune b.json -o ${file}`);
  expect(await readDocuments(file)).toMatchObject([{ value: { default: 'yes' } }]);
});

describe('schemas in place', () => {
  it('migrate keeps every comment, and the order', async () => {
    inFolder({
      's.yaml': `# head
title: 'Order'
$schema: "${D4}"
definitions: # parts
  # a pair
  pair:
    items: # first
    - {type: string}
    additionalItems: false # no more
  size:
    minimum: 1.0 # least
    exclusiveMinimum: true # strictly
properties:
  a: {$ref: '#/definitions/pair'}
`,
    });
    expect((await run('migrate s.yaml --to 2020-12 -o s.yaml')).status).toBe(0);
    expect(textOf('s.yaml')).toBe(`# head
title: 'Order'
$schema: "${D2020}"
$defs: # parts
  # a pair
  pair:
    prefixItems: # first
    - {type: string}
    items: false # no more
  size:
    exclusiveMinimum: 1.0 # least
    # strictly
properties:
  a: {$ref: '#/$defs/pair'}
`);
  });

  it('prune and bundle change only what they must', async () => {
    const text = '# head\nitems: { $ref: b.json } # why\ndefinitions:\n  old: {} # gone\n';
    inFolder({ 's.yaml': text, 'b.json': { type: 'null' } });
    await run('prune s.yaml -i');
    expect(textOf('s.yaml')).toBe('# head\nitems: { $ref: b.json } # why\n');
    await run('bundle s.yaml -o out.yml');
    expect(textOf('out.yml')).toMatch(
      /^# head\n\$schema: .*\nitems: { \$ref: "#\/definitions\/b" } # why\ndefinitions:\n {2}b:\n {4}type: "null"\n$/,
    );
    expect((await run('bundle s.yaml#/items -o s.yaml')).stderr).toContain('cannot take the place');
  });

  it('migrate takes many files, whose references follow what moves', async () => {
    const files = {
      'd/a.json': {
        $schema: D4,
        items: { $ref: 'e/b.yaml#/definitions/pair/items/0' },
        definitions: { spare: { $ref: 'urn:c#/definitions/c' } },
      },
      'd/e/b.yaml': `$schema: ${D4}\ndefinitions: {pair: {items: [{type: integer}]}}`,
      'd/c.json': { $schema: D4, id: 'urn:c', definitions: { c: {} } },
    };
    inFolder(files);
    expect((await run('migrate d --to 2020-12')).stderr).toContain('--in-place or --out-dir');
    expect(await run('migrate d --to 2020-12 --out-dir out')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(JSON.parse(textOf('out/a.json'))).toMatchObject({
      items: { $ref: 'e/b.yaml#/$defs/pair/prefixItems/0' },
      $defs: { spare: { $ref: 'urn:c#/$defs/c' } },
    });
    expect((await run('check out')).status).toBe(0);
    writeFileSync('d/z.json', '{"type": 5}');
    expect((await run('migrate d --to 2020-12 -i')).status).toBe(2);
    expect(JSON.parse(textOf('d/a.json'))).toEqual(files['d/a.json']);
    expect((await run('migrate d --to 2020-12 -i --exclude z.json')).status).toBe(0);
    expect(textOf('d/e/b.yaml')).toBe(textOf('out/e/b.yaml'));
  });
});

describe('no number is rounded', () => {
  const NUMERALS = [
    '9223372036854775807',
    '9223372036854775808',
    '9007199254740992',
    '9007199254740993',
    '0.10000000000000000001',
    '0.1',
    '-1.5e+400',
    '1.5e-400',
  ];
  const numeralsIn = (text) =>
    text.match(/-?\d[\d.]+(?:e[-+]\d+)?/g).filter((found) => !/^(?:07|2020|-0?\d\d?)$/.test(found));

  it.each(['bundle s.json', 'migrate s.json --to 2020-12', 'prune s.json', 'describe s.json'])(
    'by %s',
    async (args) => {
      inFolder({ 's.json': `{"enum": [${NUMERALS}]}` });
      expect(numeralsIn((await run(args)).stdout)).toEqual(NUMERALS);
    },
  );

  it.each(['out.json', 'out.yaml', 'out.toml'])('by normalize in %s', async (file) => {
    inFolder({
      's.json': '{"properties": {"b": {"default": 18446744073709551615}}}',
      'a.json': `{"a": [${NUMERALS}]}`,
    });
    await run(`normalize -s s.json a.json -o ${file}`);
    expect(numeralsIn(textOf(file))).toEqual([...NUMERALS, '18446744073709551615']);
  });

  it('by coercion, from another syntax, or by annotate', async () => {
    const properties = '{"b": {"type": "array"}, "c": {"type": "number"}, "e": {"examples": [9007199254740993]}}';
    inFolder({
      's.json': `{"properties": ${properties}}`,
      'a.yaml': 'a: &a 9007199254740993\nb: *a\nc: "0.10000000000000000001"\ne: 0x20000000000001',
    });
    expect((await run('normalize -s s.json a.yaml --coerce-arrays -f jsonl')).stdout).toBe(
      '{"a":9007199254740993,"b":[9007199254740993],"c":0.10000000000000000001,"e":9007199254740993}\n',
    );
    for (const format of ['text', 'json']) {
      expect((await run(`annotate -s s.json -f ${format}`, { stdin: 'e: 1' })).stdout).toContain('[9007199254740993]');
    }
  });
});

describe('for any values', () => {
  const text = fc.oneof(
    fc.constantFrom('yes', '<<', '0644', '1e3', '~', '', '2001-01-01'),
    fc.string({ unit: fc.constantFrom(...'ab #:,-[{\'"\\\n\t\x7f\u2028'), maxLength: 4 }),
  );
  const key = fc.constantFrom('a', 'b', 'c', 'd e', '1');
  const objects = (name) =>
    fc.letrec((tie) => ({
      object: fc.dictionary(name, tie('value'), { maxKeys: 4, noNullPrototype: true }),
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(1, 1.5, 1e21, true),
        text,
        fc.array(tie('value'), { maxLength: 3 }),
        tie('object'),
      ),
    })).object;

  it('YAML and TOML are read as they were meant, YAML in both versions', async () => {
    const property = fc.asyncProperty(objects(text), async (value) => {
      for (const version of ['1.1', '1.2']) expect(parse(`${printYaml(value)}\n`, { version })).toEqual(value);
      expect((await parseDocuments(printToml(value), 'toml'))[0].value).toEqual(value);
    });
    await fc.assert(property, { seed: 5, numRuns: caseCount(300) });
  });

  it.each([
    ['json', (value) => JSON.stringify(value)],
    ['jsonc', (value) => JSON.stringify(value, null, 2).replaceAll('\n', ' // c\n')],
    ['yaml', (value) => stringify(value, { blockQuote: false })],
    [
      'yaml',
      (value) =>
        stringify(value, {
          indentSeq: false,
          blockQuote: false,
          lineWidth: 0,
          doubleQuotedAsJSON: true,
          defaultStringType: 'QUOTE_DOUBLE',
        }).replaceAll('\n', ' # c\n'),
    ],
    ['yaml', (value) => stringify(value, { collectionStyle: 'flow', lineWidth: 30, minContentWidth: 0 })],
  ])('the text of one can be edited into another in %s (%#), and a rewrite loses no comment', async (syntax, write) => {
    inFolder();
    const comments = (content) => content.match(/(?:#|\/\/) c$/gm)?.length;
    const property = fc.asyncProperty(objects(key), objects(key), fc.boolean(), async (before, value, isRewrite) => {
      writeFileSync('file', write(before));
      const [document] = await readDocuments('file', { syntax });
      const edited = await editFile('file', [{ document, value }], { syntax }, { isRewrite });
      expect((await parseDocuments(edited, syntax))[0].value).toEqual(value);
      if (isRewrite) expect(comments(edited.toString())).toBe(comments(textOf('file')));
    });
    await fc.assert(property, { seed: 5, numRuns: caseCount(300) });
  });
});
