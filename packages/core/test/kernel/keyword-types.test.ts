import { expect, test } from 'vitest';
import { typeCheck } from '../../../tools/test/build/compiler';

test.each(['keywords', 'released-keywords'])('the types in %s are as expected', (name) => {
  expect(typeCheck(`../../../core/test/kernel/fixtures/${name}.ts`).errors).toEqual([]);
});
