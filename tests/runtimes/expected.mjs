// What the programs in programs/ must give, wherever they run.
import assert from 'node:assert/strict';
import { BAD, GOOD } from './programs/smoke.mjs';

export const PROGRAMS = ['index', 'draft7', 'lean'];

const verdicts = [true, false];
const errors = [
  ['/size', 'wrong-value', 'must be "small" or "large", but is "lrage" (did you mean "large"?)'],
  ['/count', 'too-small', 'must be at least 1, but is 0'],
  ['/contact', 'invalid-format', 'must be in the format "email", but is "a": the "@" is missing'],
];
const full = {
  verdicts,
  errors,
  annotations: { title: ['Size'] },
  normalized: [
    { size: 'large', count: 1 },
    { size: 'small', count: 3 },
  ],
  format: verdicts,
  pattern: verdicts,
};
const lean = { bare: verdicts, verdicts, errors };

export async function expectResults(program, json, { forbidsEval = false } = {}) {
  const { module, ...found } = JSON.parse(json);
  assert.deepEqual(
    found,
    program === 'lean'
      ? { cold: lean, hot: lean, validate: 'undefined', refusal: { name: 'SchemaError', namesFeature: true } }
      : { cold: full, hot: full, codegen: forbidsEval ? 'invalid-option' : 'works' },
  );
  if (program !== 'index') return;
  // The module is run here, since not every runtime can load a text.
  const { is } = await import(`data:text/javascript,${encodeURIComponent(module)}`);
  const samples = [GOOD, BAD, { ...GOOD, contact: 'a' }];
  assert.deepEqual(
    samples.map((data) => is(data)),
    [true, false, false],
    'The emitted module gives wrong verdicts',
  );
}
