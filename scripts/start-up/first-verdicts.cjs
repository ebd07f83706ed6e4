// Prints, for each file of the build, where the functions start that an import, `compile` and a first verdict run.
const { readdirSync, readFileSync } = require('node:fs');
const { Session } = require('node:inspector');
const { basename, join } = require('node:path');

const root = join(__dirname, '..', '..');
const cases = join(root, 'test-suite', 'cases', 'tests');
const session = new Session();
session.connect();
session.post('Profiler.enable');
session.post('Profiler.startPreciseCoverage', { callCount: true });

const { compile } = require(join(root, 'dist', 'index.cjs'));
// The drafts that most schemas are written in, each with the `compatibility` of the cases that suit it.
const DRAFTS = { draft7: /^[467]$/, draft2020: /^(?:\d|20\d\d)$/ };
for (const file of readdirSync(cases).filter((name) => name.endsWith('.json'))) {
  for (const { schema, compatibility = '4', tests } of JSON.parse(readFileSync(join(cases, file), 'utf8'))) {
    // Other documents are not at hand, and a pattern with escapes may be one of the few that need translating.
    if (/localhost|\\/.test(JSON.stringify(schema))) continue;
    for (const [defaultDialect, suited] of Object.entries(DRAFTS)) {
      if (suited.test(compatibility)) for (const { data } of tests) compile(schema, { defaultDialect }).is(data);
    }
  }
}

// Larger schemas have tagged choices and common formats too.
const samples = join(root, 'bench', 'data');
for (const name of readdirSync(samples)) {
  const read = (file) => readFileSync(join(samples, name, file), 'utf8');
  for (const line of read('instances.jsonl').split('\n', 5))
    compile(JSON.parse(read('schema.json'))).is(JSON.parse(line));
}
for (const format of ['date-time', 'date', 'email', 'uri', 'uuid']) compile({ format }).is('');

session.post('Profiler.takePreciseCoverage', (_, { result }) => {
  const starts = ({ functions }) =>
    functions.flatMap(({ ranges: [{ count, startOffset }] }) => (count > 0 ? [startOffset] : []));
  const shared = result.filter(({ url }) => url.includes('/dist/shared/'));
  console.log(JSON.stringify(Object.fromEntries(shared.map((file) => [basename(file.url, '.cjs'), starts(file)]))));
});
