import { assertConformance, ConformanceError, createBaseline, runConformance } from '@polyschema/test-suite';
import { defineDialect, defineKeyword, draft7, draft2020, pickKeywords } from 'polyschema';
import { describe, expect, it } from 'vitest';
import { brokenMaxLength, group, mixedSuite, suiteOf } from './suites';

const run = (files, options = {}) => runConformance({ suites: [suiteOf(files)], drafts: ['7'], ...options });
const filesOf = ({ drafts }) => drafts.map(({ name, files }) => [name, ...files.map((file) => file.name)]);
const passing = [group('anything', {}, [[1, true]])];

describe('outcomes', () => {
  it('counts passes, wrong answers, exceptions and skips, each with its reason', () => {
    const report = runConformance({ suites: [mixedSuite], drafts: ['7'] });
    const counts = { pass: 1, fail: 1, error: 1, skip: 1 };
    expect(report.drafts[0].files[0].counts).toEqual({ evaluator: counts, generated: counts });
    expect(report.skipped[0]).toEqual({ backEnd: 'evaluator', reason: 'Not settled yet', count: 1 });
    expect(report.failures.map(({ outcomes }) => outcomes.generated)).toEqual([
      { status: 'fail', message: expect.stringMatching(/^invalid: .*integer/) },
      { status: 'error', message: expect.stringMatching(/^SchemaError: .*nowhere/) },
    ]);
  });

  it('goes red when a keyword is broken', () => {
    const options = { drafts: ['7'], plugin: { keywords: [brokenMaxLength] } };
    const report = runConformance(options);
    expect(report.ok).toBe(false);
    expect(report.failures).toMatchObject([{ file: 'maxLength.json', data: '🦉🦉', expected: { valid: true } }]);
    expect(() => assertConformance(options)).toThrow(/FAIL draft7 maxLength.json: counts code points/);
  });

  it('fails a case on which is and validate disagree', () => {
    let calls = 0;
    const fickle = defineKeyword({ name: 'fickle', validate: () => calls++ === 0 });
    const files = { 'tests/a.json': [group('g', { fickle: true }, [[1, true]])] };
    const { failures } = run(files, { plugin: { keywords: [fickle] }, backEnds: ['evaluator'] });
    expect(failures[0].outcomes.evaluator.message).toBe('valid from is(), but invalid from validate()');
  });

  it.each([
    ['the right one', { '#/$defs/a%20b': 'T' }, true],
    ['another value', { '#/$defs/a%20b': 'U' }, false],
    ['another place', { '#': 'T' }, false],
    ['none', {}, false],
  ])('compares annotations with %s', (_, expected, ok) => {
    const schema = { $id: 'https://example.com/', $ref: 'inner', $defs: { 'a b': { $id: 'inner', title: 'T' } } };
    const tests = [{ instance: 1, assertions: [{ location: '', keyword: 'title', expected }] }];
    const files = { 'annotations/tests/a.json': { suite: [{ description: 'g', schema, tests }] } };
    expect(run(files, { drafts: ['2020'] }).ok).toBe(ok);
  });

  it('holds output to its schema', () => {
    const output = { flag: { const: { valid: false } }, basic: { required: ['annotations'] } };
    const tests = [{ description: 't', data: 1, output }];
    const { failures } = run({ 'output-tests/content/a.json': [{ description: 'g', schema: false, tests }] });
    expect(failures.map(({ test }) => test)).toEqual(['t (basic)']);
  });
});

describe('choosing cases', () => {
  it('goes by folder and compatibility, and names the folders that it cannot place', () => {
    const only = (compatibility) => [{ ...passing[0], compatibility }];
    const files = {
      'tests/draft4/four.json': passing,
      'tests/draft3/three.json': passing,
      'tests/draft5/five.json': passing,
      'tests/late.json': only('2019'),
      'tests/middle.json': only('6,<=7'),
      'tests/optional/seven.json': only('=7'),
    };
    const report = run(files, { drafts: undefined });
    expect(filesOf(report)).toEqual([
      ['draft3', 'three.json'],
      ['draft4', 'four.json'],
      ['draft6', 'middle.json'],
      ['draft7', 'middle.json', 'optional/seven.json'],
      ['draft2019-09', 'late.json'],
      ['draft2020-12', 'late.json'],
    ]);
    expect(report.unknownFolders).toEqual(['draft5']);
  });

  it('holds draft 3 and v1 to cases that name no draft only on request, or beside a folder of their own', () => {
    const names = (files, drafts) => run(files, { drafts }).drafts.map(({ name }) => name);
    expect(names({ 'tests/a.json': passing })).toHaveLength(5);
    expect(names({ 'tests/a.json': passing }, ['3', 'v1'])).toEqual(['draft3', 'v1']);
    expect(filesOf(run({ 'tests/a.json': passing, 'tests/v1/b.json': passing }, { drafts: undefined })).at(-1)).toEqual(
      ['v1', 'a.json', 'b.json'],
    );
  });

  it('takes the usual spellings of a draft', () => {
    const drafts = ['draft-07', '7', draft7.uri, '2020-12', 'draft2020'];
    expect(run({ 'tests/a.json': passing }, { drafts }).drafts.map(({ name }) => name)).toEqual([
      'draft7',
      'draft2020-12',
    ]);
  });

  it.each([
    [{ 'tests/a.json': passing }, { drafts: ['5'] }, 'Unknown draft "5"'],
    [{ 'tests/a.json': passing }, { kinds: ['formats'] }, 'but not "formats"'],
    [{ 'tests/a.json': passing }, { baseline: { version: 2, failures: [] } }, 'The baseline is malformed: /version'],
    [{ 'tests/draft4/a.json': passing }, {}, 'No case of inline can run'],
    [
      { 'tests/a.json': [{ ...passing[0], tests: [{ description: 't', data: 1 }] }] },
      {},
      'tests/a.json in inline is malformed: /0/tests/0',
    ],
  ])('refuses what it cannot run (%#)', (files, options, message) => {
    expect(() => run(files, options)).toThrow(ConformanceError);
    expect(() => run(files, options)).toThrow(message);
  });
});

describe("a plug-in's dialect", () => {
  const uri = 'https://example.com/mine';

  it('takes the place of the draft that it extends, even where a case names that draft', () => {
    const mine = defineDialect({ uri, name: 'mine', extends: draft2020, keywords: [brokenMaxLength] });
    const files = {
      'tests/draft2020-12/a.json': [group('g', { $schema: draft2020.uri, maxLength: 1 }, [['🦉', true]])],
      'tests/draft7/b.json': passing,
      'tests/mine/c.json': [group('g', { $schema: uri, maxLength: 1 }, [['🦉', false]])],
    };
    const report = run(files, { drafts: undefined, plugin: { dialects: [mine] } });
    expect(filesOf(report)).toEqual([['mine (draft2020-12)', 'a.json', 'c.json']]);
    expect(report.failures.map(({ file }) => file)).toEqual(['a.json']);
  });

  it('is held to a draft on request, if it extends none', () => {
    const plugin = { dialects: [defineDialect({ uri, name: 'mine', keywords: pickKeywords(draft7, ['type']) })] };
    const files = { 'tests/draft7/a.json': [group('g', { minimum: 1 }, [[0, false]])], 'tests/mine/b.json': passing };
    expect(filesOf(run(files, { plugin, drafts: undefined }))).toEqual([['mine', 'b.json']]);
    expect(run(files, { plugin }).failures).toMatchObject([{ draft: 'mine (draft7)', file: 'a.json' }]);
  });
});

describe('a baseline', () => {
  const failing = {
    'tests/a.json': [
      group('g', { type: 'string' }, [
        [1, true],
        [1, true],
      ]),
    ],
  };
  const name = { draft: 'draft7', file: 'a.json', group: 'g', test: '1' };
  const listing = (...failures) => ({ version: 1, failures });

  it('excuses the failures that it lists, which still count', () => {
    const report = run(failing, { baseline: createBaseline(run(failing)) });
    expect(report).toMatchObject({ ok: true, counts: { evaluator: { fail: 2 } } });
  });

  it('excuses neither a namesake nor another back end', () => {
    expect(run(failing, { baseline: listing(name) }).ok).toBe(false);
    const oneBackEnd = listing({ ...name, backEnds: ['generated'] }, { ...name, test: '1 (2)' });
    expect(run(failing, { baseline: oneBackEnd }).ok).toBe(false);
  });

  it('is told of entries that pass now, and an update drops them alone', () => {
    const [kept, elsewhere] = [
      { ...name, test: '2', reason: 'Why' },
      { ...name, draft: 'draft4', backEnds: ['generated'] },
    ];
    const baseline = listing(name, kept, elsewhere);
    const report = run(
      {
        'tests/a.json': [
          group('g', { maximum: 1 }, [
            [1, true],
            [2, true],
          ]),
        ],
      },
      { baseline },
    );
    expect(report).toMatchObject({ ok: true, fixed: [name] });
    expect(createBaseline(report, baseline).failures).toEqual([
      { ...kept, backEnds: ['evaluator', 'generated'] },
      elsewhere,
    ]);
  });
});
