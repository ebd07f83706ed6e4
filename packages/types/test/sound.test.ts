import { expect, test } from 'vitest';
import { typeCheck } from '../../tools/test/build/compiler';

test('the types say no more than the validator checks, and no less', () => {
  expect(typeCheck('../../../types/test/fixtures/sound.ts').errors).toEqual([]);
});
