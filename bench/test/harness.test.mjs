import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LimitError, valueAt } from 'polyschema';
import { afterAll, describe, expect, it } from 'vitest';
import { renderChart } from '../lib/chart.mjs';
import { compare, leftOutNotes, meanRatio, worstCase } from '../lib/compare.mjs';
import { breakOneLeaf, seededRandom, withBrokenDocuments } from '../lib/documents.mjs';
import { measureErrors, withMistakesByKind } from '../lib/error-times.mjs';
import { atLeast, atMost } from '../lib/figures.mjs';
import { visit } from '../lib/floor.mjs';
import { libraries, prepare, verdictsOf } from '../lib/libraries.mjs';
import { markdown } from '../lib/render.mjs';
import { geometricMean, median, sum } from '../lib/statistics.mjs';
import { outcomeOf } from '../suites/limits.mjs';

const folder = mkdtempSync(join(tmpdir(), 'bench-'));
afterAll(() => rmSync(folder, { recursive: true }));

function bench(...args) {
  const script = fileURLToPath(new URL('../run.mjs', import.meta.url));
  return spawnSync(process.execPath, [script, ...args], {
    encoding: 'utf8',
    env: { ...process.env, INIT_CWD: folder },
  });
}

describe('comparing', () => {
  const results = {
    'a<b': {
      polyschema: { time: 1, verdicts: '11' },
      ajv: { time: 8, verdicts: '11' },
      ata: { time: 0.1, verdicts: '10' },
    },
    c: { polyschema: { time: 4, verdicts: '1' }, ajv: { time: 2, verdicts: '1' }, ata: { failure: 'it threw' } },
  };
  const names = ['polyschema', 'ajv', 'ata'];
  const jobs = Object.keys(results).map((name) => ({ name, schema: {} }));
  const data = compare({ libraries: names }, names, jobs, ({ name, library }) => results[name][library]);

  it('leaves out a pair that fails or disagrees, and says why', () => {
    expect(meanRatio(data.rows, 'ata')).toBeUndefined();
    expect(leftOutNotes(data.rows)).toEqual([
      'Left out: ata on a<b: its verdict differs on 1 of 2 documents',
      'Left out: ata on c: it threw',
    ]);
  });

  it('gives the mean and the worst case', () => {
    expect(meanRatio(data.rows, 'ajv')).toBeCloseTo(2);
    expect(worstCase(data.rows)).toEqual({ name: 'c', peer: 'ajv', slowdown: 2 });
    expect([median([9, 1, 2]), median([1, 2, 4, 9]), geometricMean([undefined])]).toEqual([2, 3, undefined]);
  });

  it('calls a target met only if it was measured and reached', () => {
    const targets = [atLeast('', 7, 7), atLeast('', 7, 6.99), atMost('', 1, 2), atMost('', 1, undefined)];
    expect(targets.map(({ status }) => status)).toEqual(['met', 'missed', 'missed', 'not measured']);
  });

  it('keeps names as text in the chart and in Markdown', () => {
    expect(renderChart(data)).toContain('a&#60;b');
    expect(markdown.section({ title: 'T', table: { head: ['a|b'], body: [] } })).toContain('| a\\|b |');
  });
});

describe('broken documents', () => {
  it('differ from the original in the type of one leaf, the same for one seed', () => {
    const original = { 'a/b': [1, { c: 'text' }], d: null };
    const series = (seed) => {
      const random = seededRandom(seed, 'name');
      return Array.from({ length: 30 }, () => breakOneLeaf(JSON.stringify(original), random));
    };
    expect(series(1)).toEqual(series(1));
    expect(series(1)).not.toEqual(series(2));
    const leaves = ['/a~1b/0', '/a~1b/1/c', '/d'];
    expect(new Set(series(1).map(({ leaf }) => leaf))).toEqual(new Set(leaves));
    for (const { line, leaf } of series(1)) {
      const typeAt = (document, pointer) =>
        typeof valueAt(
          document,
          pointer
            .slice(1)
            .split('/')
            .map((key) => key.replace('~1', '/')),
        );
      expect(leaves.filter((pointer) => typeAt(JSON.parse(line), pointer) !== typeAt(original, pointer))).toEqual([
        leaf,
      ]);
    }
  });

  it('are kept only if they were valid and turn invalid', () => {
    const job = {
      name: 'n',
      schema: { properties: { a: { type: 'string' } } },
      lines: ['{"a":""}', '{"a":1}', '{"b":1}', '{}'],
    };
    expect(withBrokenDocuments([job], 1)).toMatchObject([{ originals: ['{"a":""}'], leaves: ['/a'] }]);
  });
});

describe('the time of errors', () => {
  const schema = { required: ['size'], properties: { size: { type: 'integer', maximum: 9 } } };
  const job = withMistakesByKind({ name: 'n', schema, lines: ['{"size":1}', '{"size":2}'] }, { seed: 1 });

  it('is taken on the kinds of mistake that a schema has a place for', () => {
    expect(Object.keys(job.kinds)).toEqual(['wrong type', 'missing member', 'misspelt name', 'past a bound']);
    expect(job.kinds['past a bound']).toEqual(['{"size":10}', '{"size":10}']);
    expect(withMistakesByKind({ name: 'n', schema: { type: 'string' }, lines: ['""'] }, { seed: 1 })).toBeUndefined();
  });

  it('gives each of the five kinds an equal share, and a wrong type none', async () => {
    const { time, byKind } = await measureErrors({ ...job, library: 'polyschema', quick: true });
    const { 'wrong type': _, ...shares } = byKind;
    expect((3 * time) / sum(Object.values(shares))).toBeCloseTo(1);
  });
});

it('has a floor that visits every value', () => {
  expect(visit({ a: [1, { b: null }], c: 'text' })).toBe(6);
});

const installed = Object.keys(libraries).filter((name) => libraries[name].load && !libraries[name].isOptional);

it.each(installed)('%s validates with formats off and leaves the data alone', async (library) => {
  const schema = { properties: { mail: { type: 'string', format: 'email' }, unit: { default: 'px' } } };
  const { validator, documents } = await prepare({ library, schema, lines: ['{"mail":"none"}', '{"mail":1}'] });
  expect(verdictsOf(validator, documents)).toBe('10');
  expect(documents).toEqual([{ mail: 'none' }, { mail: 1 }]);
});

it('accepts from a limit case only the right answer, or a clear refusal where one is allowed', async () => {
  const throwing = (error) => () => Promise.reject(error);
  const refuse = throwing(new LimitError('maxDepth', 'deep'));
  const cases = [
    [() => true, false],
    [refuse, true],
    [refuse, false],
    [() => false, true],
    [throwing(new RangeError()), true],
  ];
  const outcomes = await Promise.all(cases.map((args) => outcomeOf(...args)));
  expect(outcomes.map(({ acceptable }) => acceptable)).toEqual([true, true, false, false, false]);
});

describe('the command', () => {
  it('reads and writes relative to where npm was called', () => {
    mkdirSync(join(folder, 'data/one'), { recursive: true });
    writeFileSync(
      join(folder, 'data/one/schema.json'),
      '{"items": {"anyOf": [{"type": "number"}, {"type": "array"}]}}',
    );
    writeFileSync(join(folder, 'data/one/instances.jsonl'), '[1]\n\n[2, 3]\n');
    const { status, stdout } = bench('--data', 'data', '--suite', 'errors', '--libraries', 'ajv', '--json', 'out.json');
    expect(status).toBe(0);
    expect(stdout).toMatch(/Exactly one error.*100\.0%\s+met/);
    const { version, suites } = JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8'));
    expect(version).toBe(1);
    expect(suites.errors.data.rows[0].results).toEqual({
      polyschema: { documents: 2, hits: 2, errors: 2 },
      ajv: { documents: 2, hits: 0, errors: 6 },
    });
  });

  it.each([
    [['--suite', 'worm'], 'no suite "worm"'],
    [['--data', 'nowhere'], 'no folder with a schema.json'],
    [['--libraries', 'blaze'], 'needs --blaze FILE'],
    [['--json', 'nowhere/out.json'], 'its folder does not exist'],
  ])('refuses %j', (args, message) => {
    expect(bench(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
