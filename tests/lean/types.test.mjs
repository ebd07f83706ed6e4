import { expect, test } from 'vitest';
import { typeCheck } from '../../packages/tools/test/build/compiler';

test('a lean validator and a lean engine have just the calls of their features', { tags: 'slow' }, () => {
  expect(typeCheck('../../../../tests/lean/fixtures/types.ts').errors).toEqual([]);
});
