import { defineKeyword } from '@polyschema/core';
import { view, viewText } from '@polyschema/tools/view';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { caseCount } from '../../../tests/quick.mjs';
import { createEngine, failsWith, frozen } from './support';

const pointers = (views) => [...views].map(({ pointer }) => pointer);

const order = frozen({
  properties: {
    to: { $ref: '#/definitions/address', title: 'To', 'x-hint': 'top', maxProperties: 1 },
    lines: { items: [{ type: 'string' }], additionalItems: { $ref: '#' } },
  },
  oneOf: [{ properties: { to: { required: ['zip'] } } }],
  definitions: { address: { title: 'Address', maxProperties: 5, properties: { zip: { type: 'string' } } } },
});

describe('view', () => {
  it('reads keywords here, and through references', () => {
    const to = view(order).child('properties', 'to');
    expect(to.keywords).toEqual(['$ref', 'title', 'x-hint', 'maxProperties']);
    expect([to.get('maxProperties'), to.heeds('maxProperties'), to.lookUp('maxProperties')]).toEqual([1, false, 5]);
    expect([to.lookUp('x-hint'), to.has('toString'), to.lookUp('type')]).toEqual(['top', false, undefined]);
    expect(to.follow()).toBe(to.parent.child('definitions', 'address'));
    expect(to.follow().follow()).toBeUndefined();
    expect(to.resolve('#/properties/lines').child('items', 0).get('type')).toBe('string');
    expect(to.parent.child('oneOf', 0, 'properties', 'to').target).toBe('namedMembers');
    expect(to.child('title')).toBeUndefined();
  });

  it('walks each subschema once', () => {
    const lines = view(order).child('properties', 'lines');
    expect(pointers(lines.walk())).toEqual(
      ['', '/items/0', '/additionalItems'].map((end) => `/properties/lines${end}`),
    );
    expect(pointers(lines.walk({ followReferences: true })).sort()).toEqual(pointers(view(order).walk()).sort());
  });

  it('tells what may apply at a location', () => {
    expect(pointers(view(order).at('/to'))).toEqual([
      '/properties/to',
      '/oneOf/0/properties/to',
      '/definitions/address',
    ]);
    expect(pointers(view(order).at(['lines', 3, 'to', 'zip']))).toEqual(['/definitions/address/properties/zip']);
    expect(() => view(order).at('to')).toThrow(failsWith('invalid-option', /JSON Pointer/));
  });

  it('knows custom keywords and other documents', () => {
    const keywords = [defineKeyword({ name: 'cases', subschemas: { layout: 'map', target: 'self' } })];
    const engine = createEngine({ keywords, schemas: { 'urn:x:a': { title: 'A' } } });
    const root = viewText('{"cases": {"a": {"$ref": "urn:x:a"}}}', { engine });
    expect(root.at('').map(({ location }) => location)).toEqual(['#', '#/cases/a', 'urn:x:a#']);
    expect(JSON.parse(root.at('')[2].toText())).toEqual({ title: 'A' });
  });

  it('loses nothing of a text', () => {
    const inner = '{ "const": 9007199254740993, "2": 1.0, "1": [1e400, "]}\\""] }';
    const text = `\ufeff {"properties": {"__proto__": true, "\\u005f_proto__": ${inner}}, "unknown": null}\n`;
    expect(viewText(text).toText()).toBe(text);
    expect(viewText(text).child('properties', '__proto__').toText()).toBe(inner);
    expect(JSON.stringify(viewText(text))).toBe(JSON.stringify(JSON.parse(text.slice(1))));
  });

  it('finds the text of any subschema', () => {
    const property = fc.property(fc.string(), fc.jsonValue(), fc.nat(3), (name, value, indent) => {
      const text = JSON.stringify(
        { default: value, allOf: [true, { properties: { [name]: { const: value } } }] },
        null,
        indent,
      );
      const found = viewText(text).child('allOf', 1, 'properties', name).toText();
      expect(JSON.stringify(JSON.parse(found))).toBe(JSON.stringify({ const: value }));
    });
    fc.assert(property, { seed: 7, numRuns: caseCount(100) });
  });

  it('names bad input', () => {
    expect(() => viewText('{')).toThrow(failsWith('invalid-schema', /not JSON/));
    expect(() => viewText('"urn:x:a"')).toThrow(failsWith('invalid-schema', /object or a boolean/));
    expect(() => view(null)).toThrow(failsWith('invalid-schema', /null/));
    expect(() => view({ $ref: '#/gone' }).follow()).toThrow(failsWith('unresolved-reference', /gone/));
  });
});
