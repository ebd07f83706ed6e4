import { describe, expect, it } from 'vitest';
import { inFolder, run } from './run';

const FORMATS = ['text', 'json', 'junit', 'sarif', 'github'];

async function printed(args) {
  const { stdout, stderr } = await run(args);
  return stdout + stderr;
}

describe('reports', () => {
  const files = { 's.json': { additionalProperties: false }, 'a, b.json': '{"<&%>": 1}', 'good.json': {} };
  const report = async (format) => {
    inFolder(files);
    return (await run(['validate', '-s', 's.json', '-f', format, 'a, b.json', 'good.json', 'none.json'])).stdout;
  };

  it('as JUnit have a case for each file', async () => {
    const xml = await report('junit');
    expect(xml).toContain('<testsuite name="polyschema" tests="3" failures="1" errors="1">');
    expect(xml).toContain('<failure type="unexpected-property" message="/&lt;&amp;%&gt; is not an allowed property">');
    expect(xml).toContain('name="good.json"></testcase>');
  });

  it('as SARIF have regions and rules', async () => {
    const [{ results, tool, invocations }] = JSON.parse(await report('sarif')).runs;
    expect(results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'a%2C%20b.json' },
      region: { startLine: 1, startColumn: 2, endLine: 1, endColumn: 8 },
    });
    expect(tool.driver.rules).toEqual([{ id: 'unexpected-property' }, { id: 'unreadable' }]);
    expect(invocations).toEqual([{ executionSuccessful: false }]);
  });

  it('for GitHub are escaped workflow commands', async () => {
    expect((await report('github')).split('\n')).toEqual([
      '::error file=a%2C b.json,line=1,col=2,endLine=1,endColumn=8,title=unexpected-property::/<&%25> is not an allowed property%0Aschema: s.json:2:3 #/additionalProperties',
      '::error file=none.json,title=unreadable::There is no such file',
      '',
    ]);
  });

  it('list the causes with --verbose', async () => {
    inFolder({ 's.json': { anyOf: [{ minimum: 5 }, { multipleOf: 2 }] }, 'a.json': '1' });
    expect(await printed('validate -s s.json a.json --verbose')).toMatch(/= causes:.*\(#\/anyOf\/1\/multipleOf\)/s);
  });

  it.each(FORMATS)('as %s let no control character through', async (format) => {
    const nasty = '\x1b[2J\x07\x7f\x9b\u202e';
    inFolder({
      's.json': { additionalProperties: { const: 1 } },
      [`d/${nasty}.yaml`]: `"${nasty}\\n": "${nasty}"`,
      'd/b.json': nasty,
    });
    const text = await printed(`validate -s s.json d -f ${format}`);
    expect(text).toContain('\\u009b');
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  });
});

describe.each(FORMATS)('a write-only value in the %s report', (format) => {
  const schema = {
    additionalProperties: false,
    properties: {
      n: { type: 'integer' },
      any: {},
      password: { $ref: '#/definitions/secret' },
      users: { items: { $ref: '#' } },
      keys: { writeOnly: true, required: ['id'] },
    },
    definitions: { secret: { writeOnly: true, pattern: '^ok' } },
  };

  it.each([
    ['a.json', '{"password":"hunter2"}'],
    ['a.json', '{"password":"ok hunter2","n":"x"}'],
    ['a.json', `{"password":"ok ${'hunter2'.repeat(99)}","n":"x"}`],
    ['a.json', '{"password":"hunter2","password":"ok"}'],
    ['a.json', '{"pasword":"hunter2"}'],
    ['a.json', '{"users":[{"n":"x"},{"password":"ok hunter2"}]}'],
    ['a.json', '{"keys":{"list":["hunter2"]}}'],
    ['a.json', '{"password":"hunter2" "n":1}'],
    ['a.yaml', '{any: &p ok hunter2, n: x, password: *p}'],
    ['a.yaml', '{any: &d {password: hunter2}, n: x, <<: *d, password: ok}'],
    ['a.yaml', 'password: |hunter2\n'],
    ['a.toml', 'users = [{ n = "x", password = "ok hunter2" }]'],
  ])('stays hidden in %s (%#)', async (file, text) => {
    inFolder({ 's.json': schema, [file]: text });
    const report = await printed(`validate -s s.json ${file} --verbose -f ${format}`);
    expect(report).toMatch(/error|warning/);
    expect(report).not.toContain('unter');
  });
});

it('hides only the write-only part of a line, behind a dynamic reference too', async () => {
  const $schema = 'https://json-schema.org/draft/2020-12/schema';
  inFolder({
    'list.json': { $schema, items: { $dynamicRef: '#item' }, maxItems: 0, $defs: { item: { $dynamicAnchor: 'item' } } },
    's.json': {
      $schema,
      properties: { a: { $ref: 'list.json' } },
      $defs: { item: { $dynamicAnchor: 'item', writeOnly: true } },
    },
    'a.json': '{"a":["hunter2"],"b":"open"}',
  });
  expect(await printed('validate -s s.json a.json')).toContain('| {"a":[***],"b":"open"}\n');
});
