// Uses nothing but the language, so that it runs everywhere. The right results are in ../expected.mjs.
export const ORDER = {
  type: 'object',
  required: ['size'],
  properties: {
    size: { title: 'Size', enum: ['small', 'large'] },
    count: { type: 'integer', minimum: 1, default: 1 },
    contact: { type: 'string', format: 'email' },
  },
};
export const GOOD = { size: 'small', contact: 'a@example.com' };
export const BAD = { size: 'lrage', count: 0, contact: 'a' };

export const errorsOf = ({ errors }) =>
  errors.map(({ instanceLocation, code, message }) => [instanceLocation, code, message]);

/** Gives the first result of a job, and that after enough calls to make its validator hot. */
export function coldAndHot(job) {
  const cold = job();
  for (let call = 0; call < 300; call++) job();
  return { cold, hot: job() };
}

export function thrownBy(job) {
  try {
    job();
    return null;
  } catch (error) {
    return error;
  }
}

export function smoke(compile) {
  const order = compile(ORDER);
  const word = compile({ pattern: '(?i)\\A[[:lower:]]+\\z' });
  const jobs = () => ({
    verdicts: [order.is(GOOD), order.is(BAD)],
    errors: errorsOf(order.validate(BAD)),
    annotations: order.annotate(GOOD).annotations.at('/size'),
    normalized: [{ size: 'large' }, { size: 'small', count: '3' }].map(
      (data) => order.normalize(data, { defaults: true, coerce: true }).value,
    ),
    format: [order.is(GOOD), order.is({ size: 'small', contact: 'a' })],
    pattern: [word.is('Cat'), word.is('a]')],
  });
  // A hot validator hides a failure to generate code; this option does not.
  const refusal = thrownBy(() => compile(ORDER, { codegen: 'always' }));
  return { ...coldAndHot(jobs), codegen: refusal ? (refusal.code ?? String(refusal)) : 'works' };
}
