import envSchema from 'env-schema';
import { answer } from '../common.mjs';

const schema = {
  type: 'object',
  required: ['PORT', 'KEY'],
  properties: {
    PORT: { type: 'integer', default: 3000, maximum: 65535 },
    KEY: { type: 'string', minLength: 3 },
    DEBUG: { type: 'boolean' },
    HOSTS: { type: 'string', separator: ',' },
  },
};
for (const data of [
  { KEY: 'abc' },
  { KEY: 'abc', PORT: '80', DEBUG: 'true', HOSTS: 'a,b', OTHER: '1' },
  { PORT: 'x', DEBUG: '2' },
  { KEY: 'a', PORT: '70000' },
])
  await answer(() => envSchema({ schema, data, env: false }));
