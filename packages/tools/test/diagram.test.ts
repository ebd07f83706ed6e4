import { readFileSync } from 'node:fs';
import { diagram, diagramSvg } from '@polyschema/tools/diagram';
import { describe, expect, it } from 'vitest';
import { frozen } from './support';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
const titles = (dot) => [...dot.matchAll(/port="head"><b>(.*?)<\/b>/g)].map(([, title]) => title);
const edges = (dot) =>
  [...dot.matchAll(/n(\d+):r\d+:e -> n(\d+).*/g)].map(([line, from, to]) =>
    [titles(dot)[from], '->', titles(dot)[to], ...(line.match(/dashed|crow|odiamond/g) ?? [])].join(' '),
  );

const order = frozen({
  title: 'Order',
  required: ['buyer'],
  properties: {
    buyer: { properties: { name: { type: 'string' } } },
    parts: { type: 'array', items: { $ref: '#' } },
    note: { anyOf: [{ type: 'string' }, { type: 'null' }] },
    pay: { oneOf: [{ $ref: '#/definitions/card' }, { const: 'cash' }] },
  },
  definitions: { card: { properties: { kind: { const: 'card' } } } },
});

describe('diagram', () => {
  it('has edges for nesting, arrays, references, choices and cycles', () => {
    const dot = diagram(order);
    expect(edges(dot)).toEqual([
      'Order -> buyer',
      'Order -> Order dashed crow',
      'Order -> pay: one of',
      'pay: one of -> card dashed odiamond',
    ]);
    expect(dot).toMatch(/<b>buyer<\/b><font [^>]*> \*/);
    expect(dot).toContain('string | null');
  });

  it('stops at a depth, and marks the cut', () => {
    expect(titles(diagram(order, { depth: 1 }))).toEqual(['Order']);
    expect(titles(diagram(order, { depth: 2 }))).toEqual(['Order', 'buyer', 'pay: one of']);
    expect(diagram(order, { depth: 2 })).toContain('card …');
  });

  it('draws the definitions of a schema that has nothing else', () => {
    expect(titles(diagram({ definitions: { a: { type: 'string' }, b: order.definitions.card } }))).toEqual(['a', 'b']);
  });

  it.each([true, false, {}, { $ref: '#' }, { items: { $ref: '#' } }, { anyOf: [{ $ref: '#' }, {}] }, { title: ' ' }])(
    'renders %j',
    async (schema) => {
      expect(await diagramSvg(schema)).toMatch(/<svg.*<text/s);
    },
  );

  it("keeps users' text as text", async () => {
    const names = ['<script>&amp;"', 'a\\N\\', ']]>', '', '\u0000\ud800'];
    const properties = Object.fromEntries(names.map((name) => [name, { const: name }]));
    const svg = await diagramSvg({ title: '</b>', description: '" onload="x\\', properties, required: names });
    const texts = [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) => text);
    expect(texts).toEqual(expect.arrayContaining(['&lt;/b&gt;', '&lt;script&gt;&amp;amp;&quot;', 'a\\N\\', ']]&gt;']));
    expect(svg).not.toMatch(/<script|" onload/);
  });

  it('gives the picture in the docs', async () => {
    expect(await diagramSvg(JSON.parse(read('examples/data/product.schema.json')))).toBe(read('docs/product.svg'));
  });
});
