import { defineKeyword } from '@polyschema/core';
import { describe as outline } from '@polyschema/tools/describe';
import { describe, expect, it } from 'vitest';
import { createEngine, D4, D7, D2020, failsWith, frozen } from './support';

const folder = frozen({
  title: 'Folder',
  description: 'Holds files.',
  required: ['name', 'owner'],
  additionalProperties: false,
  properties: {
    name: { $ref: '#/definitions/name' },
    size: { type: ['integer', 'null'], minimum: 0, default: 0 },
    children: { type: 'array', items: { $ref: '#' }, maxItems: 9 },
    icon: { oneOf: [{ enum: ['a', 'b'] }, { properties: { url: { format: 'uri' } } }] },
  },
  definitions: { name: { type: 'string', minLength: 1, description: 'No slashes.' } },
});

describe('describe', () => {
  it('gives names, types, what is required, bounds and descriptions', () => {
    expect(outline(folder)).toBe(`Folder: object, requires owner, no other members
  # Holds files.
  name (required): string, at least 1 character
    # No slashes.
  size: integer | null, ≥ 0, default 0
  children: array of <Folder>, at most 9 items
  icon: one of
    - "a" | "b"
    - object
      url: format uri

name: string, at least 1 character
  # No slashes.
`);
  });

  it('spells out the white space of patterns, names and values', () => {
    const schema = {
      properties: { 'a  b': { pattern: '^[^\r\n\\\t]+$' } },
      patternProperties: { '\0': { const: 'c  d' } },
    };
    expect(outline(schema).split('\n').slice(1, 3)).toEqual([
      String.raw`  "a \u0020b": matches /^[^\r\n\t]+$/`,
      String.raw`  members matching /\u0000/: "c \u0020d"`,
    ]);
  });

  it('tells a condition from a member of its name', () => {
    const schema = { properties: { if: { type: 'null' } }, if: { required: ['a'] }, then: { required: ['b'] } };
    expect(outline(schema)).toContain('  if: null\n  if it matches: requires a\n  then it must match: requires b\n');
  });

  it('links the sections in Markdown', () => {
    const lines = outline(folder, { format: 'markdown' }).split('\n');
    expect(lines).toContain('# Folder');
    expect(lines).toContain('- `name` **(required)**: string, at least 1 character — No slashes.');
    expect(lines).toContain('- `children`: array of [Folder](#folder), at most 9 items');
  });

  it.each([
    [true, 'any'],
    [false, 'never'],
    [{ $schema: D4, minimum: 1, exclusiveMinimum: true, const: 2 }, '> 1'],
    [{ $ref: D7, type: 'string' }, `a schema (${D7})`],
    [{ $ref: 'gone.json' }, 'gone.json (not found)'],
    [{ $ref: '#' }, '<schema>'],
    [{ allOf: [{ required: ['a'] }, { properties: { a: true } }] }, 'object\n  a (required): any'],
    [
      { $schema: D2020, prefixItems: [{ const: 1 }], items: { type: 'null' } },
      'array\n  item 0: 1\n  other items: null',
    ],
    [{ contains: { const: 1 } }, 'array\n  some item: 1'],
    [{ dependencies: { a: ['b'], c: { required: ['d'] } } }, 'a needs b\n  if it has c: requires d'],
  ])('reads %j', (schema, text) => {
    expect(outline(schema)).toBe(`schema: ${text}\n`);
  });

  it('shows custom keywords', () => {
    const keywords = [
      defineKeyword({ name: 'unit', annotation: true }),
      defineKeyword({ name: 'range', expand: ([minimum, maximum]) => ({ minimum, maximum }) }),
      defineKeyword({ name: 'cases', subschemas: { layout: 'map' } }),
    ];
    const text = outline(
      { unit: 'kg', range: [1, 2], cases: { a: { type: 'null' } } },
      { engine: createEngine({ keywords }) },
    );
    expect(text).toBe('schema: unit "kg", ≥ 1, ≤ 2\n  cases a: null\n');
  });

  it('describes each schema once, however many ways lead to it', () => {
    const next = (level) => ({ $ref: `#/definitions/${level + 1}` });
    const levels = Array.from({ length: 60 }, (_, level) => ({ properties: { a: next(level), b: next(level) } }));
    const schema = { ...next(-1), definitions: { ...levels, 60: { $ref: '#' } } };
    expect(outline(schema).split('\n').length).toBeLessThan(300);
    expect(outline(schema, { depth: 1 })).toBe('schema: <0>\n\n0: object\n  a: 1 …\n  b: 1 …\n');
  });

  it("keeps users' text as text", () => {
    const schema = { title: '\u001b[2J', description: '# <b>[x](y)\n- z', properties: { '`a\nb': {} } };
    expect(outline(schema)).toBe('\ufffd[2J: object\n  # # <b>[x](y) - z\n  "`a\\nb": any\n');
    expect(outline(schema, { format: 'markdown' })).toContain(
      '\\# \\<b>\\[x\\](y) - z\n\nType: object\n\n- `` `a\\nb ``: any',
    );
  });

  it('rejects bad options', () => {
    expect(() => outline({}, { format: 'html' })).toThrow(failsWith('invalid-option', /html/));
    expect(() => outline({}, { depth: 0 })).toThrow(failsWith('invalid-option', /depth/));
  });
});
