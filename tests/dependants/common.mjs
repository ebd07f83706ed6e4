// What the programs share: one schema, data for it, and the way to print an answer.

/** Prints one line: what the work gives, or what it throws. */
export async function answer(work) {
  let result;
  try {
    result = { gives: await work() };
  } catch (error) {
    // These are faults of the program, and must not pass for an answer.
    if (
      error instanceof EvalError ||
      /is not (a function|a constructor|defined|iterable)|Cannot read/.test(error.message)
    )
      throw error;
    result = { throws: error.message, errors: error.errors ?? error.data ?? error.cause };
  }
  console.log(JSON.stringify(result));
}

export const order = () => ({
  type: 'object',
  definitions: {
    line: {
      type: 'object',
      properties: { sku: { type: 'string', pattern: '^[A-Z]+$' }, count: { type: 'integer', minimum: 1, default: 1 } },
      required: ['sku'],
      additionalProperties: false,
    },
  },
  properties: {
    id: { type: 'integer', title: 'Number' },
    email: { type: 'string', format: 'email' },
    state: { type: 'string', enum: ['open', 'paid'], default: 'open' },
    lines: { type: 'array', items: { $ref: '#/definitions/line' }, minItems: 1, uniqueItems: true },
    note: { anyOf: [{ type: 'string', maxLength: 5 }, { type: 'null' }] },
    payment: {
      oneOf: [
        { type: 'object', properties: { card: { type: 'string' } }, required: ['card'] },
        { type: 'object', properties: { iban: { type: 'string' } }, required: ['iban'] },
      ],
    },
  },
  required: ['id'],
  if: { properties: { state: { const: 'paid' } }, required: ['state'] },
  then: { properties: { payment: true }, required: ['payment'] },
  additionalProperties: false,
});

export const orders = () => [
  { id: 1, email: 'a@example.com', lines: [{ sku: 'A', count: 2 }], note: null, payment: { card: '1' } },
  { id: '2', lines: [{ sku: 'B', colour: 'red' }], extra: true },
  {},
  { id: 1.5, email: 'nobody', state: 'opne' },
  { id: 3, state: 'paid', note: 'too long' },
  { id: 4, lines: [{ sku: 'a', count: 0 }, { count: 'x' }], payment: {} },
  {
    id: 5,
    lines: [
      { sku: 'A', count: 1 },
      { sku: 'A', count: 1 },
    ],
    payment: { card: '1', iban: '2' },
  },
];

export async function forEachOrder(work) {
  for (const data of orders()) await answer(() => work(data));
}
