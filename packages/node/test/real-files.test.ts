import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { forEachDocument, locate, parseDocuments, ReadError, readDocuments, syntaxOf } from '@polyschema/node';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { caseCount } from '../../../tests/quick.mjs';
import { inFolder } from './helpers';

const valuesOf = async (...args) => (await parseDocuments(...args)).map(({ value }) => value);
const lineOf = (document, pointer = '') => document.source.positionAt(locate(document, pointer).start).line;
const codesOf = (documents) => documents.flatMap(({ warnings }) => warnings.map(({ code }) => code));

describe('YAML', () => {
  it('skips empty documents among others, and keeps their schema comment', async () => {
    const documents = await parseDocuments(
      '---\n# $schema: s.json\n---\na: 1\n---\n# Source: b\n\n---\nnull\n---\n',
      'yaml',
    );
    expect(documents).toMatchObject([{ value: { a: 1 }, schemaComment: { reference: 's.json' } }, { value: null }]);
    expect(await valuesOf('---\n---\n', 'yaml')).toEqual([null]);
  });

  it.each([
    ['yes', 'yes', true],
    ['Off', 'Off', false],
    ['"yes"', 'yes', 'yes'],
    ['0644', 644, 420],
    ['-0b11', '-0b11', -3],
    ['0o14', 12, '0o14'],
    ['089', 89, '089'],
    ['1_000', '1_000', 1000],
    ['22:22', '22:22', 1342],
    ['1e3', 1000, '1e3'],
    ['1.5e+3', 1500, 1500],
    ['1.2.3', '1.2.3', '1.2.3'],
    ['2001-12-14', '2001-12-14', '2001-12-14'],
    ['~', null, null],
  ])('reads %s as %j, and in version 1.1 as %j', async (text, in12, in11) => {
    const [document] = await parseDocuments(`on: ${text}`, 'yaml');
    expect(document.value).toEqual({ on: in12 });
    expect(locate(document, '/on').inYaml11 !== undefined).toBe(in11 !== in12);
    expect(await valuesOf(`on: ${text}`, 'yaml', { yamlVersion: '1.1' })).toEqual([{ on: in11 }]);
    expect(await valuesOf(`%YAML 1.1\n---\non: ${text}\n---\n${text}`, 'yaml')).toEqual([{ on: in11 }, in11]);
    expect(await valuesOf(`%YAML 1.2\n---\n${text}`, 'yaml', { yamlVersion: '1.1' })).toEqual([in12]);
  });

  it('gives a scalar the type of its standard tag, or says that it cannot', async () => {
    const documents = await parseDocuments(
      '[!!float 1, !!float "2", !!int "3", !!str 4, !!bool yes, !!null ""]',
      'yaml',
    );
    expect(documents).toMatchObject([{ value: [1, 2, 3, '4', true, null], warnings: [] }]);
    await expect(parseDocuments('!!int 1.5', 'yaml')).rejects.toThrow('does not fit its tag !!int');
  });

  it('marks the values of declared tags, and warns of the others', async () => {
    const text = 'a: &a !Ref x\nb: !reference [a, b]\nc: *a\nd: !Other y';
    const [document] = await parseDocuments(text, 'yaml', { yamlTags: ['!Ref', '!ref*'] });
    expect([...'abcd'].map((key) => locate(document, `/${key}`).isPlaceholder)).toEqual([true, true, true, undefined]);
    expect(document.warnings).toMatchObject([{ message: expect.stringContaining('--yaml-tag') }]);
  });

  it.each(['a:\n\u00a0\u00a0b: 1', 'a:\n  \u00a0b: 1', 'a:\u00a01', 'a:\n  -\u00a0b', 'a:\n\u3000b: 1'])(
    'warns of the false space in %j',
    async (text) => {
      const [{ warnings }] = await parseDocuments(text, 'yaml');
      expect(warnings).toMatchObject([{ message: expect.stringMatching(/space \(U\+(00A0|3000)\)/) }]);
    },
  );

  it('leaves alone a no-break space in words, and a member that is commented out', async () => {
    const [document] = await parseDocuments('a: 5\u00a0kg\n# $schema: old.json\nb: "\u00a0"', 'yaml');
    expect(document).toMatchObject({ warnings: [], schemaComment: undefined });
  });
});

it.each([
  ['<!DOCTYPE html>\n<title>502</title>', 'yaml'],
  ['<html><body>Sign in</body></html>', 'json'],
  ['\ufeff\n<Error><Code>AccessDenied</Code></Error>', undefined],
  ['Bad gateway <h1>502</h1>', undefined],
])('does not take %j for a document', async (text, syntax) => {
  await expect(parseDocuments(text, syntax)).rejects.toThrow('HTML page or XML');
});

it('keeps on request the numbers that a double would change', async () => {
  const text =
    '{"a": [0.1, 1e30, -9007199254740993, 1e400], "b": "0.10000000000000000001", "c": 0.10000000000000000001}';
  for (const syntax of ['json', 'jsonl', 'json5', 'yaml']) {
    const [{ value, warnings }] = await parseDocuments(text, syntax, { exactNumbers: true });
    const kept = [...value.a, value.b, value.c].map((each) => each.numeral);
    expect([kept, warnings]).toEqual([
      [undefined, undefined, '-9007199254740993', '1e400', undefined, '0.10000000000000000001'],
      [],
    ]);
  }
});

it('completes the times of TOML', async () => {
  expect(
    await valuesOf('a = 2021-02-02 10:00:00Z\nb = 2021-02-02 10:00+01:00\nc = "2021-02-02 10:00"', 'toml'),
  ).toEqual([{ a: '2021-02-02T10:00:00Z', b: '2021-02-02T10:00:00+01:00', c: '2021-02-02 10:00' }]);
});

it('knows the usual JSONC files by name', () => {
  const names = [
    'tsconfig.json',
    'a/tsconfig.build.json',
    'a\\.vscode\\launch.json',
    '.devcontainer/devcontainer.json',
  ];
  expect(names.map(syntaxOf)).toEqual(names.map(() => 'jsonc'));
  expect(['package.json', 'not-tsconfig.json', 'a.YAML.gz', 'a.gz'].map(syntaxOf)).toEqual([
    'json',
    'json',
    'yaml',
    undefined,
  ]);
});

describe('front matter', () => {
  it.each(['---\ntitle: A\nn: 1\n---\n# A: b: c\n---\n', '+++\r\ntitle = "A"\r\nn = 1\r\n+++\r\n= ='])(
    'is read from %j',
    async (text) => {
      const documents = await parseDocuments(text, 'markdown');
      expect(documents).toMatchObject([{ value: { title: 'A', n: 1 }, warnings: [] }]);
      expect(lineOf(documents[0], '/n')).toBe(3);
    },
  );

  it('is an empty object where there is none, and an error where it does not end', async () => {
    expect(await parseDocuments('# A\n\n---\na: 1\n---', 'markdown')).toMatchObject([
      { value: {}, warnings: [{ code: 'no-front-matter' }] },
    ]);
    expect(await valuesOf('---\n---\ntext', 'markdown')).toEqual([{}]);
    await expect(parseDocuments('---\na: 1\n', 'markdown')).rejects.toThrow('not closed');
  });
});

describe('gzip', () => {
  const lines = Array.from({ length: 30_000 }, (_, n) => JSON.stringify({ n, text: Math.sin(n) })).join('\n');

  it('is read from a file of many chunks, and from a stream', async () => {
    inFolder({ 'a.jsonl.gz': gzipSync(lines) });
    const documents = await readDocuments('a.jsonl.gz');
    expect([documents.length, documents.at(-1).value.n, lineOf(documents.at(-1))]).toEqual([30_000, 29_999, 30_000]);
    const bytes = [...gzipSync('a: 1')].map((byte) => Buffer.of(byte));
    expect(await readDocuments(Readable.from(bytes))).toMatchObject([{ value: { a: 1 } }]);
  });

  it('can be stopped, and is an error where it is cut short', async () => {
    inFolder({ 'a.jsonl.gz': gzipSync(lines), 'cut.jsonl.gz': gzipSync(lines).subarray(0, 9000) });
    let count = 0;
    await forEachDocument('a.jsonl.gz', () => (++count === 5 ? 'stop' : undefined));
    expect(count).toBe(5);
    await expect(readDocuments('cut.jsonl.gz')).rejects.toThrow('cut short');
  });
});

describe('several indented JSON values', () => {
  const printed = (values) => values.map((value) => `${JSON.stringify(value, null, 2)}\n`).join('');

  it('have their lines, and a warning where the name promises otherwise', async () => {
    for (const syntax of [undefined, 'json', 'jsonl']) {
      const documents = await parseDocuments(printed([{ a: 1 }, [], { a: [2] }]), syntax);
      expect([lineOf(documents[1]), lineOf(documents[2], '/a/0')]).toEqual([4, 7]);
      expect(codesOf(documents)).toEqual(syntax ? ['several-values'] : []);
    }
  });

  it('are streamed', async () => {
    async function* endless() {
      for (;;) yield printed([{ a: 1 }, { a: 2 }]);
    }
    const lines = [];
    await forEachDocument(endless(), (document) => lines.push(lineOf(document)) === 6 && 'stop');
    expect(lines).toEqual([1, 4, 7, 10, 13, 16]);
  });

  it('are read whatever they are', async () => {
    const property = fc.asyncProperty(
      fc.array(fc.json({ maxDepth: 2 }), { minLength: 1 }),
      fc.constantFrom(undefined, 'json', 'jsonl'),
      async (texts, syntax) => {
        const values = texts.map((text) => JSON.parse(text));
        expect(await valuesOf(printed(values), syntax)).toEqual(values);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: caseCount(300) });
  });

  it.each(['json', 'jsonl'])('fail one by one in %s', async (syntax) => {
    const all = [];
    const visit = (reading) => all.push(reading instanceof ReadError ? reading.position.line : reading.value);
    await forEachDocument(Readable.from(['{\n  "a": 1\n}\n{\n  "a" 2\n}\n[\n  3\n]']), visit, { syntax });
    expect(all).toEqual([{ a: 1 }, 5, [3]]);
  });
});

it('finds a part of JSON alone where it finds it among all', async () => {
  const [document] = await parseDocuments(
    '{"a": [1, /* ] */ {"b": "]}\\""}, [[]]], "c": 1, "\\u0063": 2, "d": {}}',
    'jsonc',
  );
  const compare = (outline) => {
    for (const [key, part] of outline.parts ?? []) {
      const { start, end, name, also } = outline.part(key);
      expect([start, end, name, also?.length]).toEqual([part.start, part.end, part.name, part.also?.length]);
      compare(part);
    }
  };
  for (let round = 0; round < 3; round++) compare(document.outline);
  expect(['3', '01', 'b'].map(locate(document, '/a').part)).toEqual([undefined, undefined, undefined]);
});
