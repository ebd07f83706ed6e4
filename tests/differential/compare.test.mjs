import * as release from 'polyschema';
import { expect, test } from 'vitest';
import { shrink } from '../properties/shrink.mjs';
import { createComparison } from './compare.mjs';

/** Compares the engine with itself, where `change` alters the result of one method on one side. */
function outcomeOf({ schema, data, method, argument, change, options = {}, comparesMessages, side = 'today' }) {
  function compile(...args) {
    const validator = release.compile(...args);
    return { ...validator, [method]: (...given) => change(validator[method](...given), given[1]) };
  }
  const libraries = { release, today: release, comparesMessages, [side]: { ...release, compile } };
  const [{ rules, difference }] = createComparison(libraries, { schema, options, isRandom: true }, ['never'])(
    { method, argument },
    data,
  );
  return difference ? difference.path.join('.') : rules;
}

const eachError = (fields) => (result) => ({
  ...result,
  errors: result.errors.map((error) => ({ ...error, ...fields })),
});
const tooLarge = { schema: { maximum: 1 }, data: 2, method: 'validate' };

test('wording counts only on request, and a new field is an allowed difference', () => {
  expect(outcomeOf({ ...tooLarge, change: eachError({ message: 'other' }) })).toEqual([]);
  expect(outcomeOf({ ...tooLarge, change: eachError({ message: 'other' }), comparesMessages: true })).toBe(
    'errors.0.message',
  );
  expect(outcomeOf({ ...tooLarge, change: eachError({ hint: 1 }) })).toEqual(['added-field']);
  expect(outcomeOf({ ...tooLarge, change: eachError({ hint: 1, expected: 0 }) })).toBe('errors.0.expected');
});

test('a value may vanish from an error only where it may be write-only', () => {
  const shown = { ...tooLarge, side: 'release', change: eachError({ actual: 'shown' }) };
  expect(outcomeOf({ ...shown, schema: { maximum: 1, writeOnly: true } })).toEqual(['hidden-secret']);
  expect(outcomeOf({ ...tooLarge, change: eachError({ actual: undefined }) })).toBe('errors.0.actual');
});

test("under a mode, a verdict may change only to the oracle's", () => {
  const schema = { required: ['id'], anyOf: [{ properties: { id: { readOnly: true } } }] };
  const flipped = { schema, data: {}, options: { mode: 'write' }, method: 'is', change: (valid) => !valid };
  expect(outcomeOf({ ...flipped, side: 'release' })).toEqual(['mode-exemption']);
  expect(outcomeOf(flipped)).toBe('valid');
});

test('normalize may become valid only where a default or the removal of unlisted members had spoilt valid data', () => {
  const spoilt = (result, { defaults = true }) => (defaults ? { ...result, valid: false } : result);
  const mended = () => ({ valid: true, errors: [], value: { b: 1 } });
  const normalizing = { schema: { required: ['b'] }, method: 'normalize', argument: {} };
  expect(outcomeOf({ ...normalizing, data: { b: 1 }, side: 'release', change: spoilt })).toEqual(['valid-stays-valid']);
  expect(outcomeOf({ ...normalizing, data: {}, change: mended })).toBe('valid');
});

test('the order of annotations and of normalised members counts', () => {
  const backwards = ({ annotations, ...rest }) => ({
    ...rest,
    annotations: {
      at: (location) => annotations.at(location),
      where: () => [],
      all: () => annotations.all().reverse(),
    },
  });
  expect(outcomeOf({ schema: { title: 'A', description: 'B' }, data: 1, method: 'annotate', change: backwards })).toBe(
    'all.0.keyword',
  );
  const swapped = (result) => ({ ...result, value: { b: 2, a: 1 } });
  expect(outcomeOf({ schema: {}, data: { a: 1, b: 2 }, method: 'normalize', change: swapped })).toBe('text');
});

test('an example is shrunk to what makes it fail', () => {
  const example = { schema: { title: 'A', allOf: [{}, { required: ['a', 'b'] }] }, data: { c: [1, 2], d: 3 } };
  const fails = ({ schema, data }) => JSON.stringify(schema).includes('"b"') && data.d;
  expect(shrink(example, fails)).toEqual({ schema: { required: ['b'] }, data: { d: 3 } });
});
