import { Readable } from 'node:stream';
import { forEachDocument, locate, parseDocuments, ReadError, readDocuments } from '@polyschema/node';
import fc from 'fast-check';
import { stringify as toToml } from 'smol-toml';
import { describe, expect, it, vi } from 'vitest';
import { Parser, stringify as toYaml } from 'yaml';
import { caseCount } from '../../../tests/quick.mjs';
import { inFolder } from './helpers';

const valuesOf = async (content, syntax) => (await parseDocuments(content, syntax)).map(({ value }) => value);
const textAt = ({ source }, { start, end }) => source.text.slice(start, end);
const errorOf = (content, syntax) => parseDocuments(content, syntax).catch((error) => error);

async function readings(chunks, syntax) {
  const all = [];
  const visit = (reading) => all.push(reading instanceof ReadError ? reading.position : reading.value);
  await forEachDocument(Readable.from(chunks), visit, { syntax });
  return all;
}

const SAMPLES = {
  json: '{\n  "name": "Zoë 🫖\\nx",\n  "day": "2024-02-01"\n}\n',
  jsonc: '// note\n{\n  "name": "Zoë 🫖\\nx", /* note */\n  "day": "2024-02-01",\n}\n',
  json5: "{\n  name: 'Zoë 🫖\\nx', // note\n  day: '2024-02-01',\n}\n",
  jsonl: '\n{"name": "Zoë 🫖\\nx", "day": "2024-02-01"}\n  \n',
  yaml: 'name: |-\n  Zoë 🫖\n  x\nday: 2024-02-01\n',
  toml: 'name = """\nZoë 🫖\nx"""\nday = 2024-02-01\n',
};
const SAMPLE = { name: 'Zoë 🫖\nx', day: '2024-02-01' };
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const SAVED_AS = {
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16LE without a mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-32LE': (text) => utf32(`\ufeff${text}`),
  'UTF-32BE without a mark': (text) => utf32(text).swap32(),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
};

describe.each(Object.entries(SAMPLES))('%s', (syntax, text) => {
  it.each(Object.entries(SAVED_AS))('is the same in %s, whole or byte by byte', async (_, save) => {
    expect(await valuesOf(save(text), syntax)).toEqual([SAMPLE]);
    const bytes = [...save(text)].map((byte) => Buffer.of(byte));
    expect(await readings(bytes, syntax)).toEqual([SAMPLE]);
  });

  it('is known by an upper-case extension', async () => {
    const name = `my file.${syntax.toUpperCase()}`;
    inFolder({ [name]: text });
    expect(await readDocuments(name)).toMatchObject([{ value: SAMPLE, warnings: [] }]);
  });

  it('names the byte that is not text', async () => {
    const error = await errorOf(Buffer.from(text.replace('🫖', ''), 'latin1'), syntax);
    expect(error).toMatchObject({ code: 'invalid-encoding', reason: expect.stringContaining('0xEB') });
    expect(text.split('\n')[error.position.line - 1][error.position.column - 1]).toBe('ë');
  });
});

it.each([
  ['{"a": 1}', [{ a: 1 }]],
  ['[\n{"a": 1},\n{"a": 2}\n]', [[{ a: 1 }, { a: 2 }]]],
  ['{"a": 1}\n{"a": 2}', [{ a: 1 }, { a: 2 }]],
  ['// note\n{"a": 1}', [{ a: 1 }]],
  ['# note\na: 1', [{ a: 1 }]],
  ['{"a": 1}\n---\na: 2', [{ a: 1 }, { a: 2 }]],
  ['# note\na = 1', [{ a: 1 }]],
  ['[a]\nb = 1', [{ a: { b: 1 } }]],
])('guesses the syntax of %j', async (text, values) => {
  expect(await valuesOf(text)).toEqual(values);
});

it.each([
  ['json', '{\n  "a": 1,\n}', 2, 9, 'give --syntax jsonc'],
  ['json', '{"a": 1 "b": 2}', 1, 9, 'Expected ","'],
  ['json', "{'a': 1}", 1, 2, 'double quotes'],
  ['json', '{"a": True}', 1, 7, 'true, false and null'],
  ['json', '{"a": 012}', 1, 8, 'leading zero'],
  ['json', '{"a": "C:\\dir"}', 1, 7, 'unknown escape'],
  ['json', '{"a": [1\n', 1, 9, 'the text ends'],
  ['json', '{} {}', 1, 4, 'a line of its own'],
  ['json', '{}\n}', 2, 1, 'more text after'],
  ['json', '', 1, 1, 'empty'],
  ['json', '```json\n{}\n```', 1, 1, 'Markdown'],
  ['json5', '{\n  a: ?}', 2, 6, 'Unexpected character'],
  ['json5', '["\u2028", ?]', 1, 7, 'Unexpected character'],
  ['yaml', 'a:\n\tb: 1', 2, 1, 'Tabs'],
  ['yaml', 'a: b: c', 1, 4, 'quote a value'],
  ['yaml', 'a: *b', 1, 4, 'no anchor'],
  ['yaml', 'a: &a [*a]', 1, 8, 'cycles'],
  ['yaml', '<<: 1', 1, 5, 'merge key'],
  ['toml', 'a = 1\r\na = 2', 2, 1, 'redefine'],
  ['toml', 'a =\u00a01', 1, 4, 'no-break space'],
])('says where and why the %s text %j is wrong', async (syntax, text, line, column, reason) => {
  const expected = { code: 'syntax-error', position: { line, column }, reason: expect.stringContaining(reason) };
  expect(await errorOf(text, syntax)).toMatchObject(expected);
});

it.each([
  ['json', '{"a": {"b": 1, "\\u0062": 2}, "b": 3}', [['duplicate-key', '"\\u0062"']]],
  ['json', '{"a" : 1, "a"\n: 2}', [['duplicate-key', '"a"']]],
  ['json', '{"a": "\\": :", "b": ["a", "a"]}', []],
  ['json', '[9007199254740992, -9007199254740993, 1e30]', [['inexact-number', '-9007199254740993']]],
  ['json', '1e400', [['inexact-number', '1e400']]],
  ['json', '{/* one */ "a": 1, // two\n}', [['comment', '/* one */']]],
  ['jsonl', '{"a":1,"a":2}', [['duplicate-key', '"a"']]],
  ['json5', "{a: Infinity, 'a': 1}", [['duplicate-key', "'a'"]]],
  ['json5', '[0x20000000000001]', [['inexact-number', '0x20000000000001']]],
  ['yaml', '1: a\n"1": b', [['duplicate-key', '"1"']]],
  ['yaml', 'a: 9007199254740993\nb: .inf', [['inexact-number', '9007199254740993']]],
  ['yaml', 'a: !Ref b', [['yaml', '!Ref']]],
  ['toml', 'a = 9_007_199_254_740_993\nb = inf', [['inexact-number', '9_007_199_254_740_993']]],
])('warns of the %s text %j', async (syntax, text, expected) => {
  const [document] = await parseDocuments(text, syntax);
  expect(document.warnings.map(({ code, span }) => [code, textAt(document, span)])).toEqual(expected);
});

it.each([
  ['jsonc', '{"__proto__": {"a": 1},}'],
  ['json5', '{__proto__: {a: 1}}'],
  ['yaml', '<<: {__proto__: {a: 1}}'],
  ['toml', '__proto__.a = 1'],
])('keeps __proto__ an ordinary key in %s', async (syntax, text) => {
  expect(JSON.stringify(await valuesOf(text, syntax))).toBe('[{"__proto__":{"a":1}}]');
});

it('reads the line separators in JSON5 strings without a word on the console', async () => {
  const warn = vi.spyOn(console, 'warn');
  const text = `// it's\u2028{"\\t\u2029": /* " */\u2028'a\u2028b\\\u2028c\\\\\u2029'}`;
  expect(await valuesOf(text, 'json5')).toEqual([{ '\t\u2029': 'a\u2028bc\\\u2029' }]);
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

it('finds the shortest repeated key beside any value, however tightly that is written', async () => {
  const numeral = fc.tuple(
    fc.integer({ min: -120, max: 120 }),
    fc.constantFrom('', '.5', 'e2', 'e3', 'e9', 'e-1', 'e-9'),
  );
  const part = fc.oneof(
    numeral.map((pieces) => pieces.join('')),
    fc.json({ maxDepth: 2 }),
  );
  const property = fc.asyncProperty(part, async (text) => {
    const [{ warnings }] = await parseDocuments(`{"":0,"":${text}}`, 'jsonl');
    expect(warnings.map(({ code }) => code)).toContain('duplicate-key');
  });
  await fc.assert(property, { seed: 5, numRuns: caseCount(1000) });
});

const DEEP = 100_000;
it.each([
  ['json', '['.repeat(DEEP) + ']'.repeat(DEEP)],
  ['jsonc', `//\n${'['.repeat(DEEP)}${']'.repeat(DEEP)}`],
  ['json5', `${'{a:'.repeat(DEEP)}1${'}'.repeat(DEEP)}`],
  ['jsonl', '['.repeat(DEEP)],
  ['yaml', '['.repeat(DEEP) + ']'.repeat(DEEP)],
  ['yaml', `${'- '.repeat(DEEP)}a\n- b`],
  ['toml', `a=${'['.repeat(DEEP)}${']'.repeat(DEEP)}`],
  ['toml', `${'a.'.repeat(DEEP)}a=1`],
])('refuses %s that is nested too deeply (%#)', async (syntax, text) => {
  expect(await errorOf(text, syntax)).toMatchObject({ name: 'ReadError', code: 'limit-exceeded' });
});

describe('YAML', () => {
  // How deep the parser gets depends on what V8 has optimised by then, so real nesting would not always overflow.
  it('refuses nesting that overflows the stack of the parser', async () => {
    const overflow = () => overflow() + 1;
    const next = vi.spyOn(Parser.prototype, 'next').mockImplementationOnce(overflow);
    const error = await errorOf('- - a', 'yaml');
    next.mockRestore();
    expect(error).toMatchObject({ name: 'ReadError', code: 'limit-exceeded' });
  });

  it.each([
    ['a: 1\n---\na: 2\n---\n# nothing\n', [{ a: 1 }, { a: 2 }]],
    ['a: 1\n---\n---\nnull', [{ a: 1 }, null]],
    ['# nothing', [null]],
    ['on: no\n1.0: !!timestamp 2001-12-14', [{ on: 'no', '1.0': '2001-12-14' }]],
    ['%YAML 1.1\n---\na: 2001-12-14 21:59:43.10 -5', [{ a: '2001-12-14 21:59:43.10 -5' }]],
    [
      '- &x {a: 1, b: 1}\n- {a: 3, <<: [*x, {b: 2, c: 2}], "<<": 4}',
      [
        [
          { a: 1, b: 1 },
          { a: 3, b: 1, c: 2, '<<': 4 },
        ],
      ],
    ],
  ])('reads %j', async (text, values) => {
    expect(await valuesOf(text, 'yaml')).toEqual(values);
  });

  it('takes one anchor a thousand times, but not an explosion of aliases', async () => {
    expect((await valuesOf(`- &a [1]\n${'- *a\n'.repeat(1000)}`, 'yaml'))[0]).toHaveLength(1001);
    const levels = Array.from({ length: 40 }, (_, level) => `- &a${level + 1} [*a${level}, *a${level}]\n`);
    expect(await errorOf(`- &a0 x\n${levels.join('')}`, 'yaml')).toMatchObject({ code: 'limit-exceeded' });
  });

  it('goes on after a broken document', async () => {
    expect(await readings(['1\n---\na: *b\n---\n3'], 'yaml')).toEqual([1, { line: 3, column: 4 }, 3]);
  });

  it('lets a schema comment hold until the next', async () => {
    const comment = (name) => `# yaml-language-server: $schema=${name}\r\n`;
    const documents = await parseDocuments(`${comment('a b.json')}x: 1\n---\nx: 2\n---\n${comment('c')}x: 3`, 'yaml');
    expect(documents.map(({ schemaComment }) => schemaComment.reference)).toEqual(['a b.json', 'a b.json', 'c']);
  });
});

it('gives the dates of TOML as RFC 3339 text, wherever they stand', async () => {
  const text = `[[a]]\n[[a]] # note\n[[a.'b.c']]\nd = [1979-05-27 07:32:00Z, { "e" . f = 07:32:00.5 }]\ng = '''x''''`;
  const inner = { d: ['1979-05-27T07:32:00Z', { e: { f: '07:32:00.5' } }], g: "x'" };
  expect(await valuesOf(text, 'toml')).toEqual([{ a: [{}, { 'b.c': [inner] }] }]);
});

describe('JSON Lines', () => {
  it('goes on after a broken line, and counts blank ones', async () => {
    const chunks = ['1\n\n{"a":\n"', [0xff], '"\n\ufeff2'].map((chunk) => Buffer.from(chunk));
    const expected = [1, { line: 3, column: 6 }, { line: 4, column: 2 }, 2];
    expect(await readings(chunks, 'jsonl')).toEqual(expected);
  });

  it('is streamed, even when its syntax is guessed', async () => {
    async function* endless() {
      for (;;) yield '{"a": 1}\n';
    }
    let count = 0;
    await forEachDocument(endless(), () => (++count === 100 ? 'stop' : undefined));
    expect(count).toBe(100);
  });
});

describe('places', () => {
  const name = fc.string({ unit: fc.constantFrom(...'ab "\'\\/~.:,#=[]{}\n') });
  const { object } = fc.letrec((tie) => ({
    object: fc.dictionary(name, tie('value'), { maxKeys: 4, noNullPrototype: true }),
    value: fc.oneof({ maxDepth: 3 }, fc.integer(), name, fc.array(tie('value'), { maxLength: 3 }), tie('object')),
  }));
  const numbersIn = (value, pointer) => {
    if (typeof value !== 'object') return typeof value === 'number' ? [[pointer, value]] : [];
    const step = (key) => key.replaceAll('~', '~0').replaceAll('/', '~1');
    return Object.entries(value).flatMap(([key, part]) => numbersIn(part, `${pointer}/${step(key)}`));
  };

  it.each([
    ['json', JSON.stringify],
    ['yaml', (value) => toYaml(value, { blockQuote: false, lineWidth: 0 })],
    ['toml', toToml],
  ])('lead to the text of each value in %s', async (syntax, write) => {
    const property = fc.asyncProperty(object, async (value) => {
      const [document] = await parseDocuments(write(value), syntax);
      expect(document.value).toEqual(value);
      for (const [pointer, number] of numbersIn(value, '')) {
        expect(textAt(document, locate(document, pointer))).toBe(String(number));
      }
    });
    await fc.assert(property, { seed: 5, numRuns: caseCount(200) });
  });

  it.each(Object.entries(SAMPLES))('or else a ReadError come of any damage to %s', async (syntax, text) => {
    const insertion = fc.string({ unit: fc.constantFrom(...'a1-"\'\\/*.:,#=&[]{} \n\t\u2028\u00a0'), maxLength: 3 });
    const property = fc.asyncProperty(fc.nat(text.length), fc.nat(3), insertion, async (at, length, inserted) => {
      const outcome = await errorOf(text.slice(0, at) + inserted + text.slice(at + length), syntax);
      if (!Array.isArray(outcome)) expect(outcome).toBeInstanceOf(ReadError);
      else for (const document of outcome) expect(locate(document, '/day').start).toBeGreaterThanOrEqual(0);
    });
    await fc.assert(property, { seed: 5, numRuns: caseCount(300) });
  });
});

describe.each(['\u2028', '\u2029'])('a Unicode separator ends no line (%#)', (mark) => {
  it('of front matter', async () => {
    const [yaml, toml] = ['---', '+++'].map((fence) => `x${mark}${fence}${mark}y`);
    expect(await valuesOf(`---\na: "${yaml}"\n---\n`, 'markdown')).toEqual([{ a: yaml }]);
    expect(await valuesOf(`+++\r\na = "${toml}"\r\n+++\r\n`, 'markdown')).toEqual([{ a: toml }]);
  });

  it('of a comment, when the syntax is guessed', async () => {
    expect(await valuesOf(`# note${mark}a = 1\nb: 2\n`)).toEqual([{ b: 2 }]);
  });

  it('before what would be a directive', async () => {
    expect(await valuesOf(`# note${mark}%YAML 1.1\n---\na: yes\n`, 'yaml')).toEqual([{ a: 'yes' }]);
  });

  it.each([
    ['yaml', `a: "x${mark}# yaml-language-server: $schema=s.json"\n`, undefined],
    ['yaml', `# note${mark}# $schema: s.json\na: 1\n`, undefined],
    ['toml', `# note${mark}#:schema s.json\na = 1\n`, undefined],
    ['yaml', `# $schema: s${mark}t.json\na: 1\n`, `s${mark}t.json`],
  ])('around the name of a schema in %s (%#)', async (syntax, text, reference) => {
    const [{ schemaComment }] = await parseDocuments(text, syntax);
    expect(schemaComment?.reference).toBe(reference);
  });
});
