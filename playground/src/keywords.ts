import { defineKeyword } from 'polyschema';

// A function decides, and words its own error.
const divisibleBy = defineKeyword({
  name: 'divisibleBy',
  appliesTo: 'number',
  valueSchema: { type: 'integer', minimum: 1 },
  validate: (divisor: number, data) => data % divisor === 0 || `must be divisible by ${divisor}`,
});

// A shorthand for other keywords.
const range = defineKeyword({
  name: 'range',
  valueSchema: { type: 'array', minItems: 2, maxItems: 2 },
  expand: ([minimum, maximum]: [number, number]) => ({ minimum, maximum }),
});

// An annotation. Where several meet at one location, the last one wins.
const unit = defineKeyword({
  name: 'unit',
  valueType: 'string',
  annotation: { merge: (units: string[]) => units.at(-1) },
});

export const keywords = [divisibleBy, range, unit];
