import { describe, expect, it } from 'vitest';
import { inFolder, reportOf, run, serve } from './run';

describe('a warning', () => {
  it.each([
    ['misspelt-keyword', { requried: ['a'] }, 'a.json', '{}'],
    ['duplicate-key', '{"required": ["a"], "required": []}', 'a.json', '{}'],
    ['duplicate-key', {}, 'a.yaml', 'a: 1\na: 2'],
    ['no-documents', {}, 'a.jsonl', '\n'],
    ['no-documents', {}, 'skip.json', '{}'],
  ])('%s fails the run only with --strict (%#)', async (code, schema, file, text) => {
    inFolder({ 's.json': schema, [file]: text });
    const args = `validate -s s.json ${file} --exclude skip.json`;
    expect(await reportOf(args)).toMatchObject({ valid: true, warnings: [{ code }] });
    expect(await run(args)).toMatchObject({ status: 0, stderr: expect.stringContaining('warning') });
    expect(await run(`${args} --strict`)).toMatchObject({ status: 1, stdout: expect.stringContaining('--strict') });
    expect(await reportOf(`${args} --strict`)).toMatchObject({ valid: false });
    expect((await run(`${args} --strict -f junit`)).stdout).toContain('failures="1"');
  });

  it('about a schema is given once, and many are cut', async () => {
    const properties = Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`p${index}`, { tpye: 'string' }]));
    inFolder({ 's.json': { properties }, 'a.json': { $schema: 's.json' }, 'b.json': { $schema: './s.json' } });
    const { warnings } = await reportOf('validate a.json b.json');
    expect([warnings.length, warnings.at(-1).message]).toEqual([11, expect.stringContaining('2 more places')]);
  });
});

it('does not call a file valid whose second document is broken', async () => {
  inFolder({ 's.json': {}, 'a.yaml': 'a: 1\n---\na: [' });
  const { status, stdout } = await run('validate -s s.json a.yaml --verbose');
  expect([status, stdout]).toEqual([
    2,
    'a.yaml was checked only in part: 1 document passed; 1 more could not be checked\n',
  ]);
});

it('refuses an HTML page on standard input', async () => {
  inFolder({ 's.json': { required: ['a'] } });
  expect(await run('validate -s s.json', { stdin: '<html><body>502</body></html>' })).toMatchObject({
    status: 2,
    stdout: '',
  });
});

it.each(['validate -s s.json -d data.json', 'validate -s s.json -d a.yaml -d b.yaml', 'validate -d data/*'])(
  'says how to name data for %s',
  async (args) => {
    expect(await run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('Name data without a flag') });
  },
);

it('says what YAML 1.1 makes of a value in error, and reads it so on request', async () => {
  inFolder({
    's.json': { properties: { mode: { maximum: 511 }, on: { type: 'boolean' } } },
    'a.yaml': 'mode: 0644\non: yes',
  });
  const { errors } = await reportOf('validate -s s.json a.yaml');
  expect(errors.map(({ message }) => /YAML 1.1 reads this as (.*);/.exec(message)[1])).toEqual([
    'an octal number',
    'a boolean',
  ]);
  expect((await run('validate -s s.json a.yaml --yaml-version 1.1')).status).toBe(0);
});

describe('a declared tag', () => {
  const sized = (type, name) => ({ properties: { size: { type }, [name]: { const: 1 } }, required: [name] });
  const kind = (name) => ({ properties: { kind: { const: name } } });

  it.each([
    [{ properties: { a: { type: 'integer' } } }, 'a: !Ref x', []],
    [{ items: { type: 'string' } }, '[x, !reference [a, b], 1]', ['/2']],
    [{ properties: { a: { required: ['b'], additionalProperties: false } } }, 'a: !If {c: 1}', []],
    [{ additionalProperties: false, required: ['b'] }, 'a: !Ref x', ['', '/a']],
    [{ properties: { a: false } }, 'a: !Ref x', ['/a']],
    [{ anyOf: [sized('string', 'b'), sized('integer', 'a')] }, 'size: !Ref x\na: 1\nb: 2', []],
    [{ anyOf: [sized('string', 'b'), sized('integer', 'a')] }, 'size: !Ref x\nb: 2', ['/b']],
    [{ oneOf: [kind('a'), kind('b')] }, 'kind: !Ref x', []],
    [{ oneOf: [{ required: ['a'] }, { required: ['b'] }] }, 'a: !Ref x\nb: 1', ['']],
    [{ if: kind('a'), else: { required: ['b'] } }, 'kind: !Ref x', []],
    [{ if: kind('a'), else: { required: ['b'] } }, 'kind: b\nc: !Ref x', ['']],
    [{ not: kind('x') }, 'kind: !Ref x', []],
    [{ uniqueItems: true, contains: { type: 'integer' } }, '[!Ref x, !Sub x]', []],
    [{ items: { type: 'integer' } }, `[${'!Ref x, '.repeat(1500)}y]`, ['/1500']],
  ])('stands for a value that passes (%#)', async (schema, text, locations) => {
    inFolder({ 's.json': schema, 'a.yaml': text });
    const { errors, warnings } = await reportOf(
      'validate -s s.json a.yaml --yaml-tag cloudformation --yaml-tag !reference',
    );
    expect([errors.map(({ instanceLocation }) => instanceLocation).sort(), warnings]).toEqual([locations, []]);
  });
});

describe('SARIF', () => {
  const resultsOf = async (args) => JSON.parse((await run(`${args} -f sarif`)).stdout).runs[0].results;

  it('has a location for a failure that belongs to no file', async () => {
    inFolder();
    const [{ locations }] = await resultsOf('validate --plugin ./none.mjs a.json');
    expect(locations).toEqual([{ physicalLocation: { artifactLocation: { uri: '.' } } }]);
  });

  it('escapes only the brackets that would make a link', async () => {
    inFolder({ 's.json': { pattern: '^[a-z]+$' }, 'a.json': '"[here](x)"' });
    const [{ message }] = await resultsOf('validate -s s.json a.json');
    expect(message.text).toMatch(/\^\[a-z\]\+\$.*\\\[here\\\]\(x\)/);
  });
});

it('hides the write-only values around an error in a large file', async () => {
  const users = Array.from({ length: 5000 }, (_, n) => ({ password: 'hunter2', n: n === 4000 ? 'x' : n }));
  const user = { properties: { password: { writeOnly: true }, n: { type: 'integer' } } };
  inFolder({
    's.json': { items: user },
    'a.json': JSON.stringify(users).replace('"n":"x"', '"password":"hunter2","n":"x"'),
  });
  expect((await run('validate -s s.json a.json')).stdout).toMatch(/^(?!.*unter).*"password":\*\*\*,"n":"x"/s);
});

describe('the network', () => {
  it.each(['text', 'json', 'junit', 'sarif', 'github'])('shows no password or token of a URL as %s', async (format) => {
    const { host } = await serve({ '/s?token=hunter2': { items: { $ref: 'n' }, tpye: 1 }, '/n': { type: 'null' } });
    const [good, bad] = ['s', 'gone'].map((path) => `http://me:hunter2@${host}/${path}?token=hunter2`);
    inFolder({ 'a.json': [1], 'refers.json': { $ref: bad }, 'own.json': { $schema: bad } });
    for (const args of [
      `validate -s ${good} a.json`,
      `validate -s ${bad} a.json`,
      'validate -s refers.json a.json',
      'validate own.json',
      `check ${bad}`,
    ]) {
      const { status, stdout, stderr } = await run(`${args} --allow-host ${host} -f ${format}`);
      expect([status > 0, stdout + stderr]).toEqual([true, expect.not.stringContaining('unter')]);
    }
    for (const args of [`bundle ${good} --keep-ids`, `compile ${good} --errors`]) {
      expect(await run(args)).toMatchObject({ status: 0, stdout: expect.not.stringContaining('unter') });
    }
  });

  it('takes headers, the cache and the proxy from flags and the environment', async () => {
    const origin = await serve({});
    const proxy = await serve({ [`${origin.url}/s`]: { type: 'null' } });
    const env = { XDG_CACHE_HOME: inFolder({ 'a.json': '1' }), HTTP_PROXY: proxy.url, TOKEN: 't' };
    const validate = (...flags) => run(['validate', '-s', `${origin.url}/s`, 'a.json', ...flags], { env });
    const variable = (name) => `$\{${name}}`;
    expect((await validate('--offline')).stderr).toContain('not in the cache');
    expect((await validate('--header', `A: ${variable('NONE')}`)).stderr).toContain('NONE, which is not set');
    expect((await validate('--header', '*=A: b')).stderr).toContain('one host');
    const headers = [
      `${origin.host}=Authorization: Bearer ${variable('TOKEN')}`,
      'Cookie:a=b:c',
      'other.example=X-Other: 1',
    ];
    expect((await validate(...headers.flatMap((header) => ['--header', header]))).status).toBe(1);
    expect((await validate('--offline')).status).toBe(1);
    expect((await validate('--offline', '--no-cache')).status).toBe(2);
    expect(proxy.headersSent.map((sent) => [sent.authorization, sent.cookie, sent['x-other']])).toEqual([
      ['Bearer t', 'a=b:c', undefined],
    ]);
  });
});

it('check finds the schemas of a folder by their identifiers', async () => {
  inFolder({
    'd/a.json': { $id: 'https://example.invalid/order', allOf: [{ $ref: 'address' }, { $ref: 'urn:example:inner' }] },
    'd/e/b.yaml': '{$id: "https://example.invalid/address", items: {$ref: order}}',
    'd/c.json': { type: 'null', definitions: { inner: { $id: 'urn:example:inner' } } },
  });
  expect(await run('check d')).toEqual({ status: 0, stdout: '3 schemas are valid\n', stderr: '' });
  expect((await run('check d/a.json')).status).toBe(2);
});

it.each([
  ['a.json', '9223372036854775807', '9223372036854775808'],
  ['a.jsonl', '[ 0.1 ]', '[ 0.10000000000000000001 ]'],
  ['a.jsonl', '[0]', '[-1e-400]'],
  ['a.yaml', '0x7fffffffffffffff', '0x8000000000000001'],
  ['a.toml', 'a = 0.1', 'a = 0.100_000_000_000_000_000_01'],
])('judges the numbers of %s exactly (%#)', async (file, good, bad) => {
  const small = '{"minimum": 0, "maximum": 0.1}';
  const schema = `{"maximum": 9223372036854775807, "items": ${small}, "additionalProperties": ${small}}`;
  inFolder({ 's.json': schema, [`good/${file}`]: good, [`bad/${file}`]: bad });
  expect(await run('validate -s s.json good --strict')).toMatchObject({ status: 0, stderr: '' });
  expect((await run('validate -s s.json bad')).status).toBe(1);
  expect((await run('validate -s s.json bad --no-exact-numbers')).status).toBe(0);
});

it('rounds no number in a report or a compiled module', async () => {
  inFolder({ 's.json': '{"maximum": 9223372036854775807}', 'a.json': '9223372036854775808' });
  const { stdout } = await run('validate -s s.json a.json -f json');
  expect(stdout).toMatch(/but is 9223372036854775808.*"expected":"9223372036854775807","actual":9223372036854775808/);
  expect((await run('compile s.json')).stdout).toContain('9223372036854775807');
});

it.each([
  ['{"items": {"multipleOf": 0.01}}', '[19.99]', ['[19.991]', '[19.99000000000000000001]']],
  ['{"maximum": 0.99999999999999999999}', '0.5', ['1']],
])('stays exact far into a stream, for %s', async (schema, good, bad) => {
  inFolder({ 's.json': schema, 'a.jsonl': `${good}\n`.repeat(2100) + bad.join('\n') });
  expect((await reportOf('validate -s s.json a.jsonl')).errors.map(({ line }) => line - 2101)).toEqual([...bad.keys()]);
});
