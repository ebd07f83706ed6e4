import { setImmediate as settled } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { takeTurns } from '../src/load/turns';

it('runs so many jobs at a time, in order, and goes on after a failure', async () => {
  const inTurn = takeTurns(2);
  const started = [];
  const add = (name) => inTurn(() => new Promise((end, fail) => started.push({ name, end, fail })));
  const names = () => settled().then(() => started.map(({ name }) => name).join(''));
  const results = Promise.allSettled([...'abcd'].map(add));
  expect(await names()).toBe('ab');
  started[0].fail('no');
  expect(await names()).toBe('abc');
  started[1].end(1);
  expect(await names()).toBe('abcd');
  started[2].end(2);
  started[3].end(3);
  expect((await results).map(({ value, reason }) => value ?? reason)).toEqual(['no', 1, 2, 3]);
  for (const name of 'efg') add(name);
  expect(await names()).toBe('abcdef');
});

it('takes Infinity for no limit', async () => {
  expect(await takeTurns(Infinity)(async () => 1)).toBe(1);
});

it.each([0, -1, 1.5, Number.NaN])('refuses %d at a time', (concurrency) => {
  expect(() => takeTurns(concurrency)).toThrow('whole number from 1 up');
});
