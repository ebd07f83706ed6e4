import { validate } from 'schema-utils';
import { answer, forEachOrder, order } from '../common.mjs';

await forEachOrder((data) => validate(order(), data, { name: 'Shop' }));
const schema = {
  type: 'object',
  properties: {
    test: { anyOf: [{ instanceof: 'RegExp' }, { instanceof: 'Function' }, { type: 'string', absolutePath: true }] },
    name: { type: 'string', absolutePath: false },
    mode: { enum: ['a', null], undefinedAsNull: true },
    from: { type: 'string', format: 'date', formatMinimum: '2020-01-01', formatExclusiveMinimum: true },
    to: { type: 'string', format: 'date', formatMaximum: '2021-01-01' },
    names: { type: 'object', patternRequired: ['^a'] },
  },
};
for (const options of [
  { test: /a/, name: 'a', mode: 'a', from: '2020-01-02', to: '2021-01-01', names: { ab: 1 } },
  { test: 'relative', name: '/absolute' },
  { test: '/a!b', mode: 'b' },
  { test: 1, from: '2020-01-01', to: '2021-01-02', names: {} },
])
  await answer(() => validate(schema, options));
