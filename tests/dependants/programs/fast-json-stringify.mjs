import build from 'fast-json-stringify';
import { answer, forEachOrder, order } from '../common.mjs';

await forEachOrder(build(order()));
const stringify = build(
  {
    anyOf: [{ type: 'string', format: 'date-time' }, { $ref: 'point#' }, { type: 'array', items: { type: 'integer' } }],
  },
  {
    schema: { point: { $id: 'point', type: 'object', properties: { x: { type: 'number' } }, required: ['x'] } },
  },
);
for (const value of [new Date(0), '2020-01-01T00:00:00Z', { x: 1, y: 2 }, [1, 2], [1.5], {}])
  await answer(() => stringify(value));
await answer(() => build({ type: 'object', properties: { a: { type: 'strng' } } }));
