import { compile } from 'polyschema';
import { expect, test } from 'vitest';

test.each([
  [true, 'not true; remove it, and list the property\'s name in the "required" beside "properties" (at'],
  [false, 'not false; remove it, since a property is optional unless its object lists it (at'],
  [[1], '"required" must be an array of strings, not [1] (at #/properties/a/required)'],
])('required: %j inside a property is refused, a flag with its cure', (required, message) => {
  for (const defaultDialect of ['draft4', 'draft7', 'draft2020', 'openapi30'])
    expect(() => compile({ properties: { a: { required } } }, { defaultDialect })).toThrow(message);
});
