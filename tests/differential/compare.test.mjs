import * as release from 'polyschema';
import * as de from 'polyschema/de';
import * as keywords from 'polyschema/keywords';
import { describe, expect, test } from 'vitest';
import { shrink } from '../properties/shrink.mjs';
import { casesIn } from './calls.mjs';
import { createComparison, createExactComparison } from './compare.mjs';
import { FEATURES, loadLibrary } from './features.mjs';

/** Compares the engine with itself, where `change` alters the result of one method on one side. */
function outcomeOf({ schema, data, method, argument, change, options = {}, side = 'today', ...settings }) {
  const { comparesMessages, comparison = createComparison, isRandom = true } = settings;
  function compile(...args) {
    const validator = release.compile(...args);
    return { ...validator, [method]: (...given) => change(validator[method](...given), given[1]) };
  }
  const libraries = { release, today: release, comparesMessages, [side]: { ...release, compile } };
  const [{ rules, difference }] = comparison(libraries, { schema, options, isRandom }, ['never'])(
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

const withErrors = (change) => (result) => ({ ...result, errors: change(result.errors) });
const keeping = (...positions) => withErrors((errors) => positions.map((position) => errors[position]));
const errorsOf = (schema, data) => release.compile(schema).validate(data).errors;
/** A refusal is the path of the difference, where an allowed one is a list of rules. */
const REFUSED = expect.any(String);

describe('the rules for 0.1.0', () => {
  test('an error may be left out only if it follows from a reported one', () => {
    const three = { schema: { required: ['a', 'b', 'c'] }, data: {}, method: 'validate' };
    expect(outcomeOf({ ...three, change: keeping(0) })).toEqual(REFUSED);

    const when = (name) => ({ if: { properties: { [name]: { const: 1 } } }, then: { required: ['size'] } });
    const about = (name) => ({ ...three, schema: { required: ['kind'], ...when(name) } });
    const withConsequence = withErrors((errors) => [...errors, ...errorsOf(when('kind'), {})]);
    expect(outcomeOf({ ...about('kind'), side: 'release', change: withConsequence })).toEqual(['no-consequences']);
    expect(outcomeOf({ ...about('other'), change: keeping(0) })).toEqual(REFUSED);

    const alsoChanged = (result) => withConsequence(eachError({ keyword: 'other' })(result));
    expect(outcomeOf({ ...about('kind'), side: 'release', change: alsoChanged })).toBe('errors.0.keyword');
  });

  test.each(['detailed', 'verbose'])('under a mode, the %s tree must still say all that it did', (argument) => {
    const schema = { required: ['a'], minProperties: 1 };
    const tree = { schema, data: {}, options: { mode: 'write' }, method: 'output', argument };
    const silent = { valid: true, keywordLocation: '/required', instanceLocation: '' };
    expect(outcomeOf({ ...tree, change: withErrors((units) => [...units, silent]) })).toEqual(['units-of-a-mode']);
    for (const change of [
      ({ errors: _, ...root }) => root,
      keeping(0),
      keeping(1, 0),
      eachError({ instanceLocation: '/a' }),
    ])
      expect(outcomeOf({ ...tree, change })).toEqual(REFUSED);
  });

  test('under a mode, the verbose tree keeps the units that the mode has no part in', () => {
    const passing = { schema: { type: 'object' }, data: {}, options: { mode: 'write' }, method: 'output' };
    expect(outcomeOf({ ...passing, argument: 'verbose', change: ({ annotations: _, ...root }) => root })).toEqual(
      REFUSED,
    );
  });

  const branches = [{ properties: { a: { minimum: 5 } }, required: ['a'] }, { required: ['b', 'c'] }];
  const choice = { schema: { required: ['id'], anyOf: branches }, data: { a: 1 } };

  test.each(['validate', 'normalize'])('%s may blame another branch, and must keep all else', (method) => {
    const outcome = (change) => outcomeOf({ ...choice, method, argument: {}, change });
    const otherBranch = withErrors(([first, { causes }]) => [first, ...causes]);
    expect(outcome(otherBranch)).toEqual(['meant-branch']);
    const invented = withErrors(([first, second]) => [first, { ...second, instanceLocation: '/z' }]);
    const losingOutside = (result) => keeping(1, 2)(otherBranch(result));
    const changingOutside = (result) => eachError({ keyword: 'other' })(otherBranch(result));
    for (const change of [keeping(), keeping(0), keeping(1), invented, losingOutside, changingOutside])
      expect(outcome(change)).toEqual(REFUSED);
  });

  test('partial annotations may differ only inside a choice that fails', () => {
    const inside = { properties: { a: { description: 'Inside' } }, required: ['b'] };
    const schema = { properties: { a: { title: 'Outside' } }, anyOf: [inside, { type: 'null' }] };
    const without =
      (keyword) =>
      ({ annotations, ...rest }) => ({
        ...rest,
        annotations: {
          all: () => annotations.all().filter((each) => each.keyword !== keyword),
          at: (location) => ({ ...annotations.at(location), [keyword]: undefined }),
          where: () => [],
        },
      });
    const partial = { ...choice, schema, method: 'annotate', argument: { partial: true } };
    expect(outcomeOf({ ...partial, change: without('description') })).toEqual(['one-meant-branch']);
    expect(outcomeOf({ ...partial, change: without('title') })).toEqual(REFUSED);
  });

  test('"contains" may gain causes, but not lose them', () => {
    const contains = {
      schema: { contains: { required: ['a', 'b'], minProperties: 2 } },
      data: [{ a: 1 }],
      method: 'validate',
    };
    const bare = eachError({ causes: undefined });
    expect(outcomeOf({ ...contains, side: 'release', change: bare })).toEqual(['causes-of-contains']);
    expect(outcomeOf({ ...contains, change: bare })).toEqual(REFUSED);
  });

  test('a suggestion may come, but not change', () => {
    const misspelt = { schema: { enum: ['large'] }, data: 'lage', method: 'validate', isRandom: false };
    const none = eachError({ suggestion: undefined });
    expect(outcomeOf({ ...misspelt, side: 'release', change: none })).toEqual(['more-suggestions']);
    expect(outcomeOf({ ...misspelt, change: eachError({ suggestion: 'small' }) })).toEqual(REFUSED);
  });

  test('an error that reads like another must be of a keyword that fails', () => {
    const change = withErrors(([error]) => [error, { ...error, keywordLocation: '/allOf/0/not' }]);
    expect(outcomeOf({ schema: { not: {} }, data: 1, method: 'validate', change })).toEqual(REFUSED);
  });

  test('normalize may not become valid by losing data', () => {
    const compileWith = (change) => (schema) => ({ ...release.compile(schema), normalize: change });
    const old = compileWith((value, { defaults = true }) => ({ valid: !defaults, errors: [], value }));
    const outcome = (value) => {
      const today = { compile: compileWith(() => ({ valid: true, errors: [], value })) };
      const compare = createComparison({ release: { compile: old }, today }, { schema: {}, options: {} }, ['never']);
      return compare({ method: 'normalize', argument: {} }, { b: 1 })[0].rules;
    };
    expect([outcome({ b: 1 }), outcome({})]).toEqual([['valid-stays-valid'], []]);
  });
});

describe('the comparison with 0.2.0', () => {
  const exactly = (change) => outcomeOf({ ...tooLarge, comparison: createExactComparison, change });

  test('counts wording, new fields, the order of fields and what JSON would hide', () => {
    expect(exactly((result) => result)).toEqual([]);
    expect(exactly(eachError({ message: 'other' }))).toBe('errors.0.message');
    expect(exactly(eachError({ hint: undefined }))).toBe('errors.0.hint');
    expect(exactly(eachError({ expected: 1n }))).toBe('errors.0.expected');
    expect(exactly(withErrors(([error]) => [{ message: '', ...error }]))).toBe('errors.0');
  });

  test.each([
    ['a member that nothing marks', { properties: { a: {} } }, { a: 1 }, { strip: true }],
    ['a member that was given', { required: ['z'] }, { a: 1 }, { defaults: true }],
    ['a harmless default', { properties: { a: { default: 1 } } }, {}, { defaults: true }],
  ])('lets no rule excuse the loss of %s', (_, schema, data, argument) => {
    function compile(...args) {
      const { normalize } = release.compile(...args);
      return { normalize: (...given) => ({ ...normalize(...given), value: {} }) };
    }
    const compare = createExactComparison({ release, today: { compile } }, { schema, options: { mode: 'read' } }, [
      'never',
    ]);
    expect(compare({ method: 'normalize', argument }, data)[0].difference.path).toEqual(['value', 'a']);
  });

  test.each(['message', 'code', 'location'])('counts the %s of an exception', (field) => {
    function compile(schema) {
      try {
        return release.compile(schema);
      } catch (error) {
        throw Object.defineProperty(error, field, { value: 'other' });
      }
    }
    const compare = createExactComparison({ release, today: { compile } }, { schema: { minimum: 'a' } }, ['never']);
    expect(compare({ method: 'is' }, 1)[0].difference.path).toEqual(['thrown', field]);
  });

  /** The engine, but deaf to one option of `compile` or of a call. */
  function ignoring(library, option) {
    const without = ({ [option]: _, ...options }) => options;
    function compile(schema, options) {
      const validator = library.compile(schema, without(options));
      const deaf =
        (method) =>
        (data, given = {}) =>
          validator[method](data, without(given));
      return { ...validator, annotate: deaf('annotate'), normalize: deaf('normalize') };
    }
    return { ...library, compile };
  }

  async function findsDifference(libraries, source) {
    for (const job of FEATURES[source]({ seed: 1, scale: 1 })) {
      const compare = createExactComparison(libraries, job, ['never']);
      for (const [call, data] of casesIn(job)) if ((await compare(call, data)[0]).difference) return true;
    }
    return false;
  }

  test.each([
    ['numbers', 'exactNumbers'],
    ['instances', 'values'],
    ['custom', 'keywords'],
    ['async', 'formats'],
    ['extra', 'vocabularies'],
    ['formats', 'assertFormats'],
    ['formats', 'assertContent'],
    ['german', 'messages'],
    ['only', 'only'],
    ['normalizing', 'inPlace'],
    ['normalizing', 'parseJson'],
    ['normalizing', 'createObjects'],
  ])('the source %s notices a build that ignores %s', async (source, option) => {
    const library = await loadLibrary((name) => ({ index: release, keywords, de })[name]);
    expect(await findsDifference({ release: library, today: ignoring(library, option) }, source)).toBe(true);
  });
});

test('an example is shrunk to what makes it fail', () => {
  const example = { schema: { title: 'A', allOf: [{}, { required: ['a', 'b'] }] }, data: { c: [1, 2], d: 3 } };
  const fails = ({ schema, data }) => JSON.stringify(schema).includes('"b"') && data.d;
  expect(shrink(example, fails)).toEqual({ schema: { required: ['b'] }, data: { d: 3 } });
});
