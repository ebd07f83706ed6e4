// The two promises: programs keep working, and stored data opens. All in `fixtures` but `0.2.0` was made with commit 9345b4a,
// and the `.jsonl` files are what the programs printed there. Never change those files; a later release adds its own.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fromFragment } from '../../playground/src/link';
import { root } from '../../scripts/workspace.mjs';
import { ERROR_FIELDS } from './error-fields.mjs';

const cwd = join(root, 'tests/released/fixtures');
const read = (name) => readFileSync(join(cwd, name), 'utf8');
const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
const polyschema = (args) => node(join(root, 'dist/bin.js'), ...args.split(' '));

/** The release was wrong to put a location that is no absolute URI into an output unit. */
function withoutRelativeLocation(unit) {
  const { absoluteKeywordLocation, ...rest } = unit;
  return URL.canParse(absoluteKeywordLocation) ? unit : rest;
}

/** An error may gain fields. */
function withReleasedFields(_, value) {
  if (typeof value?.valid === 'boolean' && 'keywordLocation' in value) return withoutRelativeLocation(value);
  if (!value?.code || value.instanceLocation === undefined) return value;
  return Object.fromEntries(Object.entries(value).filter(([name]) => ERROR_FIELDS.includes(name)));
}

const printed = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line, withReleasedFields));

describe('programs of release 0.1.0', () => {
  test.each(['validator.mjs', 'engine.cjs', 'extensions.mjs', 'packages.mjs'])('%s prints what it did', (name) => {
    const { stdout, stderr } = node(`programs/${name}`);
    // One of them has a keyword of 2020-12 ignored, which is now said on the console.
    expect(stderr.replace(/^Polyschema: "prefixItems" is a keyword of .*\n/, '')).toBe('');
    expect(printed(stdout)).toEqual(printed(read(`programs/${name.replace(/\w+$/, 'jsonl')}`)));
  });

  test.each(['await import', 'require'])('find every export through %s', (load) => {
    const released = JSON.parse(read('exports.json'));
    const entries = Object.keys(released).map((name) => `'${name}': typesOf(${load}('${name}'))`);
    const program = `const typesOf = (all) => Object.fromEntries(Object.keys(all).map((name) => [name, typeof all[name]]));
      console.log(JSON.stringify({ ${entries} }));`;
    const { stdout, stderr } = node(`--input-type=${load === 'require' ? 'commonjs' : 'module'}`, '--eval', program);
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toMatchObject(released);
  });
});

describe('what release 0.1.0 stored', () => {
  const CONFORMANCE = 'conformance --suite data/cases --draft 7';

  test('emitted modules give the same results with this engine, without eval', () => {
    const { stdout, stderr } = node('--disallow-code-generation-from-strings', 'programs/modules.mjs');
    expect(stderr).toBe('');
    expect(printed(stdout)).toEqual(printed(read('programs/modules.jsonl')));
  });

  test('a baseline still excuses its failure', () => {
    expect([CONFORMANCE, `${CONFORMANCE} --baseline baseline.json`].map((args) => polyschema(args).status)).toEqual([
      1, 0,
    ]);
  });

  test.each([
    ['validate-report.json', 'validate --schema data/order.schema.json data/good.json data/bad.yaml'],
    ['annotate-report.json', 'annotate --schema data/order.schema.json data/good.json'],
    ['conformance-report.json', `${CONFORMANCE} --baseline baseline.json`],
  ])('a reader of %s finds all that it had, in any wording', (name, args) => {
    const stored = JSON.parse(read(name), (key, value) => (key === 'message' ? expect.any(String) : value));
    expect(JSON.parse(polyschema(`${args} --format json`).stdout)).toMatchObject(stored);
  });

  test('a playground link opens', async () => {
    const { fragment, state } = JSON.parse(read('playground-link.json'));
    expect(await fromFragment(fragment)).toMatchObject(state);
  });
});
