import { compile, defineKeyword } from 'polyschema';
import { describe, expect, test, vi } from 'vitest';
import { BACK_ENDS, emitted, range } from '../helpers';

function asking(schema, answer) {
  const asked = [];
  const validate = async (_, data) => asked.push(data) && answer(data);
  return [compile(schema, { keywords: [{ name: 'asks', async: true, validate }] }), asked];
}

test.each([[['number', '1']], ['number 1'], ['1'], [[1]]])('the answer about 1 does not hold for %j', async (other) => {
  const [validator] = asking({ items: { asks: true } }, (data) => data === 1);
  expect((await validator.validateAsync([1, other])).errors).toMatchObject([{ instanceLocation: '/1' }]);
});

test.each([{ constructor: 'x' }, { at: new Date(0) }, { toJSON: () => 1 }])(
  'a copy of %j is the same question',
  async (data) => {
    const [validator, asked] = asking({ asks: true }, () => true);
    expect((await validator.normalizeAsync(data)).valid).toBe(true);
    expect(asked).toHaveLength(1);
  },
);

const trim = defineKeyword({ name: 'trim', appliesTo: 'string', transform: (_, text) => text.trim() });
const later = () => new Promise((resolve) => setTimeout(resolve));

describe.each(BACK_ENDS)('codegen: %s', (codegen) => {
  /** A validator whose keyword `known` passes what `answer` does, with the values that it was asked about. */
  function lookingUp(schema, answer = () => true, { keywords = [], ...options } = {}) {
    const asked = [];
    const known = defineKeyword({
      name: 'known',
      async: true,
      validate: async (_, data, context) => asked.push(data) && answer(data, context),
    });
    return { ...compile(schema, { codegen, keywords: [known, trim, ...keywords], ...options }), asked };
  }

  test.each([
    ['parent', ({ parent }) => parent.team],
    ['root', ({ root }) => root.team],
  ])('a contextual keyword is asked about the finished %s', async (_, teamOf) => {
    const validate = async (_, name, context) => (await later()) || name !== 'ann' || teamOf(context) !== 'red';
    const keywords = [{ name: 'free', async: true, contextual: true, validate }];
    for (const name of [{ free: true }, { anyOf: [{ free: true }, { type: 'null' }] }]) {
      const { normalizeAsync } = lookingUp({ properties: { name, team: { trim: true } } }, undefined, { keywords });
      const results = await Promise.all([' red', ' blue'].map((team) => normalizeAsync({ name: 'ann', team })));
      expect(results.map(({ valid }) => valid)).toEqual([false, true]);
    }
  });

  test.each([{ trim: true, known: true }, { anyOf: [{ type: 'string', trim: true, known: true }, { type: 'null' }] }])(
    'only the finished value is asked about under %j',
    async (member) => {
      const { normalizeAsync, asked } = lookingUp({ properties: { member, n: { default: 1 } }, known: true });
      expect((await normalizeAsync({ member: ' ann' })).valid).toBe(true);
      expect(asked).toEqual(['ann', { member: 'ann', n: 1 }]);
    },
  );

  test('a default that is refused is left out, and an answer picks the branch', async () => {
    const branches = [
      { properties: { id: { known: true }, kind: { default: 'old' } } },
      { properties: { kind: { default: 'new' } } },
    ];
    const { normalizeAsync } = lookingUp(
      { properties: { by: { default: 'eve', known: true } }, anyOf: branches },
      (data) => data === 1,
    );
    expect((await normalizeAsync({ id: 1 })).value).toEqual({ id: 1, kind: 'old' });
    expect((await normalizeAsync({ id: 2 })).value).toEqual({ id: 2, kind: 'new' });
  });

  test.each([false, true])('a keyword can ask about a subschema that asks too (after waiting: %s)', async (waits) => {
    async function validate(_, items, { matches }) {
      if (waits) await later();
      return items.every((item) => matches(item));
    }
    const keywords = [{ name: 'each', async: true, subschemas: { layout: 'one' }, validate }];
    const { validateAsync, asked } = lookingUp({ each: { known: true } }, (data) => data !== 'eve', { keywords });
    const results = await Promise.all(
      [
        ['ann', 'bob'],
        ['ann', 'eve'],
      ].map((data) => validateAsync(data)),
    );
    expect([results.map(({ valid }) => valid), asked.length]).toEqual([[true, false], 4]);
  });

  class Id {}
  test.each([() => new Date(0), () => new Id(), () => Math.random()])(
    'what a transform or a coercion makes is made once: %#',
    async (given) => {
      const make = vi.fn(given);
      const keywords = [{ name: 'make', transform: make }];
      for (const [schema, options] of [[{ make: true }], [{ type: ['object', 'number'] }, { coerce: make }]]) {
        make.mockClear();
        const { normalizeAsync, asked } = lookingUp({ items: { ...schema, anyOf: [{ known: true }] } }, () => false, {
          keywords,
        });
        expect((await normalizeAsync(['x'], options)).valid).toBe(false);
        expect([make.mock.calls.length, asked.length]).toEqual([1, 1]);
      }
    },
  );

  test.each([
    [{ contains: { known: true } }, false],
    [{ items: { not: { known: true } } }, true],
  ])('the data is walked a few times under %j, and not once for each item', async (schema, valid) => {
    let walks = 0;
    const keywords = [{ name: 'counts', validate: () => ++walks > 0 }];
    const { validateAsync, asked } = lookingUp({ counts: true, ...schema }, () => false, {
      keywords,
      firstError: true,
    });
    expect([(await validateAsync(range(4000, String))).valid, asked.length]).toEqual([valid, 4000]);
    expect(walks).toBeLessThan(100);
  });

  test('a search that ends early asks little', async () => {
    const { validateAsync, asked } = lookingUp({ contains: { known: true } }, (data) => data === 5, {
      firstError: true,
    });
    expect((await validateAsync(range(4000, Number))).valid).toBe(true);
    expect(asked.length).toBeLessThan(20);
  });

  test.each([
    [undefined, 1000],
    [{ maxConcurrentCalls: 3 }, 3],
  ])('with the limits %j, at most %i questions are open at once', async (limits, most) => {
    let [open, peak] = [0, 0];
    async function answer() {
      peak = Math.max(peak, ++open);
      await 0;
      return open-- > 0;
    }
    const { validateAsync, asked } = lookingUp({ maxItems: 10, items: { known: true } }, answer, { limits });
    expect((await validateAsync(range(5000, Number))).errors).toMatchObject([{ code: 'too-many-items' }]);
    expect([peak, asked.length]).toEqual([most, 5000]);
  });

  const known = { known: true };
  test.each([
    [{ items: known, maxItems: 1 }, [1, 2], '/maxItems'],
    [{ items: { anyOf: [known, { type: 'null' }] }, maxItems: 1 }, [1, 2], '/maxItems'],
    [{ properties: { a: { not: known }, b: { type: 'string' } } }, { a: 1, b: 1 }, '/properties/b/type'],
    [{ if: known, then: known, required: ['a'] }, {}, '/required'],
    [{ oneOf: [{ ...known, required: ['a'] }, { type: 'null' }] }, {}, '/oneOf/0/required'],
  ])('with firstError, %j asks nothing about %j, which is invalid anyway', async (schema, data, keywordLocation) => {
    const { validateAsync, normalizeAsync, asked } = lookingUp(schema);
    const onError = vi.fn();
    expect((await validateAsync(data, { firstError: true, onError })).errors).toMatchObject([{ keywordLocation }]);
    expect((await normalizeAsync(data, { firstError: true, onError })).errors).toMatchObject([{ keywordLocation }]);
    expect([asked, onError.mock.calls.length]).toEqual([[], 2]);
  });

  test('calls that overlap each have their own context', async () => {
    const { validateAsync, normalizeAsync } = lookingUp(
      { known: true },
      async (data, given) => (await later()) || data === given.context,
    );
    const results = await Promise.all([
      validateAsync(1, { context: 1 }),
      validateAsync(1, { context: 2 }),
      normalizeAsync(3, { context: 3 }),
    ]);
    expect(results.map(({ valid }) => valid)).toEqual([true, false, true]);
  });

  const promising = () => Promise.resolve(false);
  const thenable = () => ({ then() {} });
  test.each([promising, thenable, { validate: promising }, { validate: promising, advise() {} }])(
    'a format that gives a promise without saying so is refused: %#',
    (format) => {
      const options = { codegen, formats: { user: format } };
      const validator = compile({ format: 'user' }, options);
      for (const { is } of [validator, emitted(validator).create(options)])
        expect(() => is('eve')).toThrow('it returned a promise, but is not declared "async"');
    },
  );
});

test('nor may a decoder, a coercion or a transform give one', () => {
  const give = () => ({ then() {} });
  const content = compile({ contentEncoding: 'own' }, { assertContent: true, contentEncodings: { own: give } });
  const transforming = compile({ give: true }, { keywords: [{ name: 'give', transform: give }] });
  const calls = [
    content.is,
    transforming.normalize,
    (data) => compile({ type: 'object' }).normalize(data, { coerce: give }),
  ];
  for (const call of calls) expect(() => call('a')).toThrow('returned a promise, but must be synchronous');
});
