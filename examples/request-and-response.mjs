// One schema for both directions of an API.
import { compile } from 'polyschema';

const user = {
  type: 'object',
  required: ['id', 'name', 'password'],
  properties: {
    id: { type: 'integer', readOnly: true },
    name: { type: 'string' },
    password: { type: 'string', pattern: '\\d', writeOnly: true },
  },
};
const request = compile(user, { mode: 'write' });
const response = compile(user, { mode: 'read' });

console.log(request.is({ name: 'Ada', password: 'tr0mbone' })); // => true

for (const { instanceLocation, message } of request.validate({ id: 1, name: 'Ada', password: 'trombone' }).errors) {
  console.log(instanceLocation, message);
}
// => /id is read-only and must not be sent
// => /password must match the pattern "\\d"

const stored = { id: 1, name: 'Ada', password: 'tr0mbone' };
console.log(response.normalize(stored, { strip: true }).value); // => { id: 1, name: 'Ada' }
