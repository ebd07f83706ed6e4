import { compile, defineKeyword, ExactNumber, readNumber } from 'polyschema';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { BACK_ENDS, emitted } from '../helpers';

const ODD = readNumber('9007199254740993');

afterEach(() => vi.restoreAllMocks());

describe.each([...BACK_ENDS, 'emitted'])('a keyword under exactNumbers (%s)', (backEnd) => {
  function using(definition) {
    const printed = vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;
    const options = { exactNumbers: true, keywords: [defineKeyword({ name: 'it', ...definition })] };
    const live = compile({ it: 2 }, { ...options, codegen: backEnd === 'always' ? 'always' : 'never' });
    return { is: (backEnd === 'emitted' ? emitted(live).create(options) : live).is, printed };
  }

  test('gets a double where that is the same number, and cannot round any other', () => {
    const { is, printed } = using({ appliesTo: 'number', validate: (divisor, number) => number % divisor === 0 });
    expect([is(4n), is(5n), is(new ExactNumber('4.0')), printed]).toEqual([true, false, true, []]);
    expect(() => is(ODD)).toThrow(/"it" failed: it would round .* "exactNumbers: true"/);
    expect(() => is(9007199254740993n)).toThrow(/"it" failed/);
  });

  test.each([ODD, 9007199254740993n, [ODD]])(
    'that has not asked for %s still gets it, and that is said once',
    (data) => {
      const { is, printed } = using({ validate: (_, given) => String(given) === '9007199254740993' });
      expect([is(data), is(data), printed]).toEqual([true, true, [[expect.stringContaining('"it" may misjudge')]]]);
    },
  );

  test('that has asked gets them as they are', () => {
    const { is, printed } = using({
      appliesTo: 'number',
      exactNumbers: true,
      validate: (_, given) => given === ODD || given === 4n,
    });
    expect([is(ODD), is(4n), printed]).toEqual([true, true, []]);
  });
});

test('a transform cannot round either, and one that changes nothing leaves a bigint', () => {
  const keywords = [
    defineKeyword({ name: 'cap', appliesTo: 'number', transform: (most, number) => Math.min(number, most) }),
  ];
  const { normalize } = compile({ cap: 10 }, { exactNumbers: true, keywords, onWarning: false });
  expect([normalize(4n).value, normalize(11n).value]).toEqual([4n, 10]);
  expect(() => normalize(ODD)).toThrow('it would round');
});
