import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { dataFolder } from '../../../tests/data.mjs';
import { linesOf } from '../src/lines';
import { inFolder, run } from './run';

const builtCommand = fileURLToPath(new URL('../../../dist/bin.js', import.meta.url));
const officialSuite = dataFolder('official-suite');

const casesOf = (schema, data, valid) => [
  { description: 'group', schema, tests: [{ description: 'test', data, valid }] },
];

it('runs our own cases without --suite, and says so', async () => {
  const { status, stdout } = await run('conformance --draft 7');
  expect(status).toBe(0);
  expect(stdout).toContain("Polyschema's own cases (not the official suite)");
  expect(stdout).toMatch(/^type\.json +(\d+)\/\1 +\1\/\1$/m);
  expect(stdout).not.toContain('draft4');
});

it('exits 1 when a plug-in breaks a keyword, unless the baseline lists the failures', async () => {
  inFolder({ 'broken.mjs': "export default { keywords: [{ name: 'minItems', validate: () => true }] };" });
  const command = 'conformance --draft 7 --plugin ./broken.mjs';
  expect(await run(command)).toMatchObject({ status: 1, stdout: expect.stringContaining('FAIL draft7 minItems.json') });
  expect((await run(`${command} --baseline known.json --update-baseline`)).status).toBe(0);
  expect(await run(`${command} --baseline known.json`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('KNOWN draft7 minItems.json'),
  });
  expect((await run('conformance --draft 7 --baseline known.json')).stdout).toContain('can leave the baseline');
});

it('reads a suite, a plain folder with remotes and a single file, and writes the format of the extension', async () => {
  inFolder({
    'suite/tests/draft7/a.json': casesOf({}, 1, true),
    'plain/b.json': casesOf({ $ref: 'http://localhost:1234/text.json' }, 1, false),
    'plain/remotes/text.json': { type: 'string' },
    'c.json': `\uFEFF${JSON.stringify(casesOf({}, 1, false))}`,
  });
  const result = await run(
    'conformance -d 7 --suite suite --suite plain --suite c.json --back-end generated -o out/report.json',
  );
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('1 failure') });
  const { counts, failures } = JSON.parse(readFileSync('out/report.json', 'utf8'));
  expect(counts).toEqual({ generated: { pass: 2, fail: 1, error: 0, skip: 0 } });
  expect(failures).toMatchObject([{ file: 'c.json' }]);
});

it.each([
  ['--suite nowhere', 'no such file or folder'],
  ['--suite empty', 'No case of empty can run'],
  ['--suite bad', 'a.json'],
  ['--draft 5', 'Unknown draft "5"'],
  ['--baseline nowhere.json', 'Cannot read nowhere.json'],
  ['--update-baseline', 'needs --baseline'],
  ['suite', 'given with --suite'],
])('exits 2 for %s', async (args, message) => {
  inFolder({ 'empty/notes.txt': '', 'bad/a.json': '[' });
  expect(await run(`conformance ${args}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

it("ends Bowtie's requests only at line feeds", async () => {
  const seq = 'a\u2028b\u2029c\u0085';
  const request = { cmd: 'run', seq, case: { schema: { const: seq }, tests: [{ instance: seq }, { instance: 'a' }] } };
  const stdin = `{"cmd":"start","version":1}\r\n${JSON.stringify(request)}`;
  const { status, stdout } = await run('conformance --bowtie', { stdin });
  expect(status).toBe(0);
  expect(JSON.parse(stdout.split('\n')[1])).toEqual({ seq, results: [{ valid: true }, { valid: false }] });
});

it('joins a line, and a character, that come in several chunks', async () => {
  const bytes = [...Buffer.from('a🫖\n\n\u2028b')].map((byte) => Buffer.of(byte));
  expect(await Readable.from(linesOf(Readable.from(bytes))).toArray()).toEqual(['a🫖', '', '\u2028b']);
});

describe('the built command', () => {
  function withoutCodeGeneration(...args) {
    const flags = ['--disallow-code-generation-from-strings', builtCommand, 'conformance', '--format', 'json'];
    const { status, stdout } = spawnSync(process.execPath, [...flags, ...args], { encoding: 'utf8' });
    return { status, ...JSON.parse(stdout) };
  }

  it('carries our own cases', async () => {
    const { counts } = JSON.parse((await run('conformance --format json --back-end evaluator')).stdout);
    expect(withoutCodeGeneration()).toMatchObject({ status: 0, counts });
  });

  it.skipIf(!officialSuite)('passes the required cases where generated code is forbidden', () => {
    expect(withoutCodeGeneration('--suite', officialSuite, '--kind', 'required')).toMatchObject({
      status: 0,
      counts: { evaluator: { pass: 4942, fail: 0, error: 0, skip: 0 }, generated: { pass: 0, skip: 4942 } },
      skipped: [{ backEnd: 'generated', count: 4942, reason: expect.stringContaining('forbids generated code') }],
    });
  });

  it("answers each of Bowtie's requests before the next, and ends at stop with its input still open", async () => {
    const child = spawn(process.execPath, [builtCommand, 'conformance', '--bowtie']);
    onTestFinished(() => void child.kill());
    const answers = linesOf(child.stdout);
    const send = (request) => child.stdin.write(`${JSON.stringify(request)}\n`);
    async function ask(request) {
      send(request);
      return JSON.parse((await answers.next()).value);
    }
    expect(await ask({ cmd: 'start', version: 1 })).toMatchObject({
      version: 1,
      implementation: { name: 'polyschema' },
    });
    expect(await ask({ cmd: 'dialect', dialect: 'http://json-schema.org/draft-07/schema#' })).toEqual({ ok: true });
    const tests = [{ instance: 'a\u2028b' }, { instance: 1 }];
    expect(await ask({ cmd: 'run', seq: 7, case: { schema: { type: 'string' }, tests } })).toEqual({
      seq: 7,
      results: [{ valid: true }, { valid: false }],
    });
    send({ cmd: 'stop' });
    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});
