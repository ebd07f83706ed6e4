import { compare, ratioSection, worstCase } from '../lib/compare.mjs';
import { seededRandom } from '../lib/documents.mjs';
import { atMost } from '../lib/figures.mjs';
import { CONTENDERS, labelOf, prepare, verdictsOf } from '../lib/libraries.mjs';
import { timeEach } from '../lib/timing.mjs';

const closed = (properties) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

const schema = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  ...closed({
    id: { type: 'string', format: 'uuid' },
    email: { type: 'string', format: 'email' },
    name: { type: 'string', minLength: 1, maxLength: 100 },
    age: { type: 'integer', minimum: 0, maximum: 150 },
    role: { enum: ['admin', 'editor', 'viewer'] },
    active: { type: 'boolean' },
    website: { type: 'string', format: 'uri' },
    createdAt: { type: 'string', format: 'date-time' },
    tags: { type: 'array', items: { type: 'string' }, maxItems: 10 },
    address: closed({ city: { type: 'string' }, postcode: { type: 'string', pattern: '^[0-9]{5}$' } }),
  }),
};

function createBody(random) {
  const below = (limit) => Math.floor(random() * limit);
  const hex = (length) => Array.from({ length }, () => below(16).toString(16)).join('');
  const user = `user${below(100_000)}`;
  return {
    id: `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`,
    email: `${user}@example.com`,
    name: `Name of ${user}`,
    age: 18 + below(70),
    role: schema.properties.role.enum[below(3)],
    active: random() < 0.8,
    website: `https://example.com/people/${user}`,
    createdAt: new Date(1.6e12 + below(1e11)).toISOString(),
    tags: Array.from({ length: 1 + below(3) }, () => `tag-${below(50)}`),
    address: { city: `City ${below(500)}`, postcode: String(10_000 + below(90_000)) },
  };
}

export async function measure(job) {
  const { validator, documents } = await prepare(job, { formats: true });
  const time = timeEach(documents, validator.is, job.quick);
  // A library that skips a format, or lets a stray member in, gives itself away here.
  const probes = ['id', 'email', 'website', 'createdAt', 'stray'].map((key) => ({ ...documents[0], [key]: 'not so' }));
  return { time, verdicts: verdictsOf(validator, [...documents, ...probes]) };
}

export function run(context) {
  const random = seededRandom(context.seed, 'api');
  const lines = Array.from({ length: 1000 }, () => JSON.stringify(createBody(random)));
  const data = compare(context, CONTENDERS, [{ name: 'user', schema, lines }]);
  const worst = worstCase(data.rows);
  return ratioSection('A small closed API body, formats on', data, [
    atMost(`API body: our time over the best peer's${worst ? ` (${labelOf(worst.peer)})` : ''}`, 1, worst?.slowdown),
  ]);
}
