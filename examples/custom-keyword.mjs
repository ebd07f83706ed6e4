// Four ways to say what a keyword means: a function, a schema, plan steps and an annotation.
import { compile, defineKeyword } from 'polyschema';

const divisibleBy = defineKeyword({
  name: 'divisibleBy',
  appliesTo: 'number',
  valueSchema: { type: 'integer', minimum: 1 },
  validate: (divisor, number) => number % divisor === 0,
  message: (divisor) => `must be divisible by ${divisor}`,
});
const range = defineKeyword({ name: 'range', expand: ([minimum, maximum]) => ({ minimum, maximum }) });
const nonEmpty = defineKeyword({
  name: 'nonEmpty',
  valueType: 'boolean',
  plan: (isOn) => (isOn ? ['length', 'items'].map((of) => ({ kind: 'bound', of, side: 'min', limit: 1 })) : undefined),
});
const unit = defineKeyword({ name: 'unit', annotation: { merge: (units) => units.at(-1) } });

const crate = compile(
  { properties: { label: { nonEmpty: true }, eggs: { divisibleBy: 6, range: [6, 60], unit: 'piece' } } },
  { keywords: [divisibleBy, range, nonEmpty, unit] },
);

for (const { instanceLocation, message } of crate.validate({ label: '', eggs: 64 }).errors)
  console.log(instanceLocation, message);
// => /label must have at least 1 character, but has 0
// => /eggs must be divisible by 6
// => /eggs must be at most 60, but is 64

console.log(crate.annotate({ eggs: 12 }).annotations.at('/eggs')); // => { unit: 'piece' }
