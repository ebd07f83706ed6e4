import { expect, it } from 'vitest';
import { readBlazeOutput } from '../lib/blaze.mjs';

it("reads Blaze's mean time in milliseconds, and its verdicts in the order of the documents", () => {
  const output = 'i.jsonl[10]: FAIL 3.000 +- 1.826 us (0.062)\ni.jsonl[9]: PASS 1.000 +- 0.016 us (0.049)\n';
  expect(readBlazeOutput(output)).toEqual({ time: 0.002, verdicts: '10' });
});
