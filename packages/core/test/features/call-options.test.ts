import { compile, defineKeyword } from 'polyschema';
import { afterEach, expect, test, vi } from 'vitest';

const CALLS = ['validate', 'validateAsync', 'annotate', 'normalize', 'normalizeAsync'];
const spyOnConsole = () => vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;

afterEach(() => vi.restoreAllMocks());

test.each([...CALLS, 'is', 'assert'])(
  'an option of compile that is given to %s is said once, and refused under strict',
  async (call) => {
    const printed = spyOnConsole();
    const validator = compile({});
    for (const options of [{ mode: 'read' }, { mode: 'read' }, { assertFormats: true }])
      await validator[call](1, options);
    expect(printed.flat()).toEqual(
      ['mode', 'assertFormats'].map((name) => expect.stringContaining(`"${name}" has no effect`)),
    );

    const [strict, options, onWarning] = [compile({}, { strict: true }), { mode: 'read' }, vi.fn()];
    for (const _ of [1, 2])
      await expect(async () => strict[call](1, options)).rejects.toMatchObject({ code: 'strict' });
    await compile({}, { onWarning })[call](1, options);
    await compile({}, { onWarning: false })[call](1, options);
    expect([onWarning.mock.calls.length, printed.length]).toEqual([1, 2]);
  },
);

test('an option that is in force, or that would check no more, is not', () => {
  const printed = spyOnConsole();
  const shared = () => ({ mode: 'read', formats: { any: true }, strict: true, firstError: true });
  compile({}, shared()).validate(1, shared());
  compile({}).validate(1, { assertFormats: false, codegen: 'never', values: 'json' });
  expect(printed).toEqual([]);
});

test.each(CALLS)('%s hands its context to the keywords, and to no other call', async (call) => {
  const isMine = defineKeyword({ name: 'isMine', validate: (_, data, { context }) => data === context?.user });
  const validator = compile({ properties: { owner: { isMine: true } } }, { keywords: [isMine], strict: true });
  const results = [];
  for (const options of [{ context: { user: 'ann' } }, { context: { user: 'bob' } }, undefined])
    results.push((await validator[call]({ owner: 'ann' }, options)).valid);
  expect(results).toEqual([true, false, false]);
});

test('a transform gets the context too, also for a default', () => {
  const mine = defineKeyword({ name: 'mine', transform: (_, _data, { context }) => context });
  const { normalize } = compile(
    { properties: { owner: { default: '', mine: true } } },
    { keywords: [mine], codegen: 'always' },
  );
  expect(['ann', 'bob'].map((context) => normalize({}, { context }).value.owner)).toEqual(['ann', 'bob']);
});
