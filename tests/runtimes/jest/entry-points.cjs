// Every entry point does one real thing under Jest. One that is missing here fails.
const { exports: entries } = require('polyschema/package.json');

const compile = (...args) => require('polyschema').compile(...args);
const firstMessage = (result) => result.errors[0].message;
const validates = (library) => expect([1, 0].map(library.compile({ minimum: 1 }).is)).toEqual([true, false]);

const JOBS = {
  '.'() {
    // What `structuredClone` gives is of another realm.
    const schema = structuredClone({ properties: { a: { const: { b: [1] } }, n: { default: 1 } } });
    const { valid, value } = compile(schema).normalize(structuredClone({ a: { b: [1] } }), { defaults: true });
    expect({ valid, value }).toEqual({ valid: true, value: { a: { b: [1] }, n: 1 } });
  },
  './core': ({ createEngine }) => validates(createEngine({ dialects: [require('polyschema/draft7').draft7] })),
  './features'({ errors }) {
    const validator = require('polyschema/draft7/lean').compile({ minimum: 1 }, { use: [errors] });
    expect(firstMessage(validator.validate(0))).toBe('must be at least 1, but is 0');
  },
  './formats'({ ipv4 }) {
    expect(['127.0.0.1', '127'].map(compile({ format: 'ours' }, { formats: { ours: ipv4 } }).is)).toEqual([
      true,
      false,
    ]);
  },
  async './node'({ loadAndValidate }) {
    expect(firstMessage(await loadAndValidate('minimum: 1\n', 0))).toBe('must be at least 1, but is 0');
  },
  async './tools'({ view, diagramSvg }) {
    const schema = { properties: { zip: { title: 'Code' } } };
    expect(view(schema).child('properties', 'zip').get('title')).toBe('Code');
    expect(await diagramSvg(schema)).toMatch(/<svg.*zip/s);
  },
  './conformance'({ runConformance }) {
    const tests = [1, 0].map((data) => ({ description: `${data}`, data, valid: true }));
    const suite = { name: 'ours', files: { 'tests/a.json': [{ description: 'a', schema: { minimum: 1 }, tests }] } };
    const { counts } = runConformance({ suites: [suite], drafts: ['7'] });
    expect(counts).toMatchObject({ evaluator: { pass: 1, fail: 1 }, generated: { pass: 1, fail: 1 } });
  },
  './openapi'({ openDocument }) {
    const api = openDocument({
      openapi: '3.0.3',
      components: { schemas: { Name: { type: 'string', nullable: true } } },
    });
    expect([null, 1].map(api.compile('#/components/schemas/Name').is)).toEqual([true, false]);
  },
  './openapi/lean': validates,
  async './fastify'({ polyschema }) {
    const app = require('fastify')().register(polyschema);
    // Fastify's own validator does not know this syntax.
    const querystring = { type: 'object', properties: { word: { type: 'string', pattern: '(?i)^cat$' } } };
    app.get('/', { schema: { querystring } }, async () => 'fine');
    // `inject` needs an ES module, which Jest cannot load.
    const origin = await app.listen({ host: '127.0.0.1', port: 0 });
    try {
      const statusOf = async (word) => (await fetch(`${origin}/?word=${word}`)).status;
      expect([await statusOf('CAT'), await statusOf('dog')]).toEqual([200, 400]);
    } finally {
      await app.close();
    }
  },
  './ajv'({ Ajv }) {
    const validate = new Ajv().compile({ type: 'number', minimum: 1 });
    expect([validate(1), validate(0), firstMessage(validate)]).toEqual([true, false, 'must be >= 1']);
  },
  './keywords'({ dataReferences }) {
    const range = compile({ properties: { to: { minimum: { $data: '1/from' } } } }, { vocabularies: [dataReferences] });
    expect(firstMessage(range.validate({ from: 5, to: 3 }))).toBe('must be at least 5, but is 3');
  },
  './de'({ messages }) {
    expect(firstMessage(compile({ required: ['a'] }).validate({}, { messages }))).toBe(
      'muss die Eigenschaft "a" haben',
    );
  },
};

test.each(Object.keys(entries).filter((entry) => entry !== './package.json'))('%s', async (entry) => {
  const job = /^\.\/(?:draft|v)\d+(?:\/lean)?$/.test(entry) ? validates : JOBS[entry];
  if (!job) throw new Error(`Give ${entry} something to do in tests/runtimes/jest/entry-points.cjs`);
  await job(require(`polyschema${entry.slice(1)}`));
});
