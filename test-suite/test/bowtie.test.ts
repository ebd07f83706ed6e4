import { answerBowtie } from '@polyschema/test-suite';
import { draft4, draft2020 } from 'polyschema';
import { expect, it } from 'vitest';

async function exchange(...requests) {
  const answers = [];
  const lines = requests.map((request) => (typeof request === 'string' ? request : JSON.stringify(request)));
  for await (const line of answerBowtie(lines)) answers.push(JSON.parse(line));
  return answers;
}

const run = (seq, schema, instances, registry) => ({
  cmd: 'run',
  seq,
  case: {
    description: 'case',
    schema,
    registry,
    tests: instances.map((instance) => ({ description: 'test', instance })),
  },
});

it('answers start, dialect and run, and nothing after stop', async () => {
  const registry = { 'urn:example:one': { const: 1 }, 'urn:example:unused': { $schema: 'urn:example:unknown' } };
  const answers = await exchange(
    { cmd: 'start', version: 1 },
    { cmd: 'dialect', dialect: draft2020.uri },
    run(1, { $ref: 'urn:example:one' }, [1, 2], registry),
    '',
    { cmd: 'dialect', dialect: draft4.uri },
    run('two', { const: 1 }, [2]),
    { cmd: 'dialect', dialect: 'http://json-schema.org/draft-02/schema#' },
    { cmd: 'stop' },
    run(3, {}, [1]),
  );
  const dialects = expect.arrayContaining([draft4.uri, draft2020.uri]);
  expect(answers).toEqual([
    { version: 1, implementation: expect.objectContaining({ name: 'polyschema', language: 'javascript', dialects }) },
    { ok: true },
    { seq: 1, results: [{ valid: true }, { valid: false }] },
    { ok: true },
    { seq: 'two', results: [{ valid: true }] },
    { ok: false },
  ]);
});

it('gives annotations on request, placed from the root of their document', async () => {
  const name = { $id: 'urn:example:name', title: 'Name', type: 'string' };
  const schema = { properties: { 'a b': { $ref: 'urn:example:name' } }, $defs: { 'x/y z': name } };
  const request = run(1, { $schema: draft2020.uri, ...schema }, [{ 'a b': '' }, { 'a b': 1 }]);
  const title = {
    keyword: 'title',
    instanceLocation: '/a b',
    keywordLocation: '#/$defs/x~1y%20z/title',
    annotation: 'Name',
  };
  expect(await exchange(...['annotations', 'flag', 'verbose'].map((output) => ({ ...request, output })))).toEqual([
    {
      seq: 1,
      results: [
        { valid: true, annotations: [title] },
        { valid: false, annotations: [] },
      ],
    },
    { seq: 1, results: [{ valid: true }, { valid: false }] },
    { seq: 1, skipped: true, message: 'The output must be flag or annotations' },
  ]);
});

it('reports an exception for its case or its test, and goes on', async () => {
  const deep = JSON.parse(`${'['.repeat(1100)}${']'.repeat(1100)}`);
  const errored = (message) => ({ errored: true, context: { message: expect.stringContaining(message) } });
  expect(
    await exchange(run(1, { $ref: '#/nowhere' }, [1]), run(2, { items: { $ref: '#' } }, [deep, []])),
  ).toMatchObject([
    { seq: 1, ...errored('nowhere') },
    { seq: 2, results: [errored('maxDepth'), { valid: true }] },
  ]);
});

it.each([
  ['{', 'line 1 is not JSON'],
  [{ cmd: 'start', version: 2 }, 'line 1 is malformed: /version'],
  [{ cmd: 'walk' }, 'line 1 is malformed: /cmd'],
])('refuses the request %j', async (request, message) => {
  await expect(exchange(request)).rejects.toThrow(message);
});
