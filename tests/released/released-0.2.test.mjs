// The same promises for what release 0.2.0 added. All in `fixtures/0.2.0` was made with commit 5483ada, and the `.jsonl`
// files are what the programs printed there. Never change those files.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadSchema } from 'polyschema/node';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { packages, root } from '../../scripts/workspace.mjs';

const folder = join(root, 'tests/released/fixtures/0.2.0');
const read = (name) => readFileSync(join(folder, name), 'utf8');
const node = (args, cwd = folder) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

/** An error or a warning may gain fields, and nothing else may. */
const allowingNewFields = (_, value) => (value?.code && value.message ? expect.objectContaining(value) : value);

function expectSameOutput(name, ...flags) {
  const lines = (text, revive) =>
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line, revive));
  const { stdout, stderr } = node([...flags, `programs/${name}`]);
  expect(stderr).toBe('');
  expect(lines(stdout)).toEqual(lines(read(`programs/${name.replace(/\w+$/, 'jsonl')}`), allowingNewFields));
}

describe('programs of release 0.2.0', () => {
  test.each(['library.mjs', 'entries.cjs'])('%s prints what it did', (name) => expectSameOutput(name));

  test.each(Object.entries(JSON.parse(read('exports.json'))))('find every export of %s', (name, released) => {
    // In its own folder a package can be imported by its name.
    const { directory } = packages.find(({ manifest }) => manifest.name === name);
    const entriesBy = (load) => Object.keys(released).map((entry) => `'${entry}': typesOf(${load}('${entry}'))`);
    const program = `const typesOf = (all) => Object.fromEntries(Object.keys(all).map((name) => [name, typeof all[name]]));
      (async () => console.log(JSON.stringify([{ ${entriesBy('require')} }, { ${entriesBy('await import')} }])))();`;
    const { stdout, stderr } = node(['--input-type=commonjs', '--eval', program], directory);
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toMatchObject([released, released]);
  });
});

describe('what release 0.2.0 stored', () => {
  test('emitted modules of format 2 give the same results with this engine, without eval', () =>
    expectSameOutput('modules.mjs', '--disallow-code-generation-from-strings'));

  test('a configuration file picks the same files, schemas and flags', () => {
    // One is wording, and the other says where the project lay.
    const isFree = (key) => key === 'message' || key === 'absoluteKeywordLocation';
    const stored = JSON.parse(read('project-report.json'), (key, value) => (isFree(key) ? expect.any(String) : value));
    const { stdout, status } = node([join(root, 'dist/bin.js'), 'validate'], join(folder, 'project'));
    expect(JSON.parse(stdout)).toMatchObject(stored);
    expect(status).toBe(1);
  });
});

describe('a cache entry of release 0.2.0', () => {
  const [file] = readdirSync(join(folder, 'cache'));
  const entry = read(`cache/${file}`);

  function cacheWithEntryAs(name) {
    const cache = mkdtempSync(join(tmpdir(), 'released-'));
    onTestFinished(() => rmSync(cache, { recursive: true }));
    writeFileSync(join(cache, name), entry);
    return cache;
  }

  async function verdictsOf(url, options) {
    const { is } = await loadSchema(url, options);
    return [is({ name: 'build' }), is({})];
  }

  test('is found by its URL, offline', async () => {
    const options = { cache: cacheWithEntryAs(file), offline: true };
    expect(await verdictsOf(read('cache-url.txt').trim(), options)).toEqual([true, false]);
  });

  test.each([
    ['needs no request within its hour', 59, []],
    ['is then confirmed by its ETag', 61, ['"one"']],
  ])('%s', async (_, minutes, expected) => {
    const asked = [];
    const server = createServer(({ headers }, response) => {
      asked.push(headers['if-none-match']);
      response.writeHead(304, { connection: 'close' }).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close());
    vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(JSON.parse(entry).headers.date) + minutes * 60_000 });
    onTestFinished(() => vi.useRealTimers());

    // The port is another each time, and an entry is named after its URL.
    const url = `http://127.0.0.1:${server.address().port}/job.json`;
    const cache = cacheWithEntryAs(`${createHash('sha256').update(url).digest('hex')}.json`);
    expect(await verdictsOf(url, { cache })).toEqual([true, false]);
    expect(asked).toEqual(expected);
  });
});
