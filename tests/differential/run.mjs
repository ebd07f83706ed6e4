// Compares the working tree's build with each release. From 0.1.0 it may differ as allowed.mjs says, and from 0.2.0 as corrected.mjs does.
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { shrink } from '../properties/shrink.mjs';
import { isObject } from '../properties/subschemas.mjs';
import { buildReleased, noHistory, releasedFile } from '../released/build.mjs';
import { ALLOWED } from './allowed.mjs';
import { casesIn, METHODS } from './calls.mjs';
import { createComparison, createExactComparison } from './compare.mjs';
import { CORRECTED } from './corrected.mjs';
import { FEATURES, loadLibrary } from './features.mjs';
import { official, SOURCES } from './sources.mjs';

/** With 0.2.0 the sources of 0.1.0 run at a part of their scale, which leaves time for the others. */
const SHARE = 0.25;
const smaller = Object.entries(SOURCES).map(([name, source]) => [
  name,
  (settings) => source({ ...settings, scale: settings.scale * SHARE }),
]);
const ALL_SOURCES = { ...Object.fromEntries(smaller), official, ...FEATURES };
const RELEASES = {
  '0.1.0': { compare: createComparison, rules: ALLOWED, sources: SOURCES, load: (entry) => entry('index') },
  '0.2.0': { compare: createExactComparison, rules: CORRECTED, sources: ALL_SOURCES, load: loadLibrary },
};

const HELP = `Usage: npm run check:differential -- [options]

  --release A,B  ${Object.keys(RELEASES).join(', ')} (default: both)
  --source A,B   ${Object.keys(SOURCES).join(', ')}, and for 0.2.0 also official,
                 ${Object.keys(FEATURES).join(', ')}
                 (default: all; speed, schemastore and official need POLYSCHEMA_DATA)
  --call A,B     ${METHODS.join(', ')}
                 (default: all)
  --seed N       picks the random schemas, the documents and their mistakes (default: 1)
  --scale N      this many times the usual number of cases (default: 1)
  --examples N   how many kinds of difference get a shrunk example (default: 5)
  --messages     compare the wording of messages with 0.1.0 too`;

const LONGEST_LINE = 1200;

function refuse(message) {
  console.error(`${message}\n\n${HELP}`);
  process.exit(2);
}

function readOptions() {
  const text = (value) => ({ type: 'string', default: value });
  const options = {
    release: text(Object.keys(RELEASES).join()),
    source: text(Object.keys(ALL_SOURCES).join()),
    call: text(METHODS.join()),
    seed: text('1'),
    scale: text('1'),
    examples: text('5'),
    messages: { type: 'boolean' },
    help: { type: 'boolean' },
  };
  let values;
  try {
    ({ values } = parseArgs({ options }));
  } catch (error) {
    refuse(error.message);
  }
  const number = (flag) =>
    Number(values[flag]) > 0 ? Number(values[flag]) : refuse(`--${flag} must be a number above 0`);
  const names = (flag, known) =>
    values[flag].split(',').map((name) => (known.includes(name) ? name : refuse(`There is no ${flag} "${name}"`)));
  return {
    ...values,
    releases: names('release', Object.keys(RELEASES)),
    sources: names('source', Object.keys(ALL_SOURCES)),
    methods: names('call', METHODS),
    seed: number('seed'),
    scale: number('scale'),
    examples: number('examples'),
  };
}

/** Differences of one method in one field are of one kind. */
const kindOf = ({ method }, { path }) =>
  `${method}: ${
    path[0] === 'at'
      ? 'at'
      : path
          .filter((key) => !/^\d+$/.test(key))
          .slice(-2)
          .join('.')
  }`;

async function compareAll(comparisonOf, sources, settings) {
  const allowed = new Map();
  const failures = new Map();
  let total = 0;
  for (const source of settings.sources.filter((name) => name in sources)) {
    const counts = { schemas: 0, documents: 0, results: 0 };
    for await (const job of sources[source](settings)) {
      const compare = comparisonOf(job, job.backEnds);
      counts.schemas++;
      counts.documents += job.documents.length;
      for (const [call, data] of casesIn(job).filter(([{ method }]) => settings.methods.includes(method))) {
        for (const { codegen, rules, difference } of await Promise.all(compare(call, data))) {
          counts.results++;
          for (const name of rules) allowed.set(name, (allowed.get(name) ?? 0) + 1);
          if (!difference) continue;
          const kind = kindOf(call, difference);
          if (!failures.has(kind)) failures.set(kind, { count: 0, job, call, data, codegen, difference });
          failures.get(kind).count++;
        }
      }
    }
    total += counts.results;
    console.log(
      `${source}: ${counts.schemas} schemas, ${counts.documents} documents, ${counts.results} results compared`,
    );
  }
  return { allowed, failures, total };
}

async function printExample(comparisonOf, kind, { job, call, data, codegen, difference }) {
  const outcomeOf = (example) => comparisonOf({ ...job, schema: example.schema }, [codegen])(call, example.data)[0];
  const stillDiffers = (candidate) => {
    try {
      const outcome = outcomeOf(candidate);
      return outcome.difference && kindOf(call, outcome.difference) === kind;
    } catch {
      // A smaller schema may be malformed, which the oracle does not expect.
      return false;
    }
  };
  // Shrinking cannot wait for a promise, and needs a schema that has keywords.
  const canShrink = isObject(job.schema) && !call.method.endsWith('Async');
  const example = canShrink ? shrink({ schema: job.schema, data }, stillDiffers) : { schema: job.schema, data };
  // A difference that needs earlier calls on the same validator does not come again.
  const { before, after, difference: first = difference } = await outcomeOf(example);
  const { schemas: _, ...options } = job.options;
  const lines = {
    ...example,
    options: { ...options, codegen },
    call,
    'first difference': first,
    release: before,
    today: after,
  };
  console.log(`\n${kind} (${job.name})`);
  for (const [label, value] of Object.entries(lines))
    console.log(`  ${label}: ${JSON.stringify(value)?.slice(0, LONGEST_LINE)}`);
}

/** Gives the number of results that were compared. */
async function compareWith(version, settings) {
  const { compare, rules, sources, load } = RELEASES[version];
  const libraries = {
    release: await load((name) => import(pathToFileURL(releasedFile(`${name}.js`, version)).href)),
    today: await load((name) => import(name === 'index' ? 'polyschema' : `polyschema/${name}`)),
    comparesMessages: settings.messages,
  };
  const comparisonOf = (job, backEnds) => compare(libraries, job, backEnds);
  console.log(`\nRelease ${version}`);
  const { allowed, failures, total } = await compareAll(comparisonOf, sources, settings);

  for (const [kind, failure] of [...failures].slice(0, settings.examples))
    await printExample(comparisonOf, kind, failure);
  const line = (count, text) => console.log(`${String(count).padStart(7)}  ${text}`);
  if (allowed.size > 0) {
    console.log('\nAllowed differences:');
    for (const [name, { reason }] of Object.entries(rules)) line(allowed.get(name) ?? 0, `${name}: ${reason}`);
  }
  const other = allowed.size > 0 ? 'other ' : '';
  console.log(failures.size > 0 ? '\nDifferences that are not allowed:' : `\nThere is no ${other}difference.`);
  for (const [kind, { count }] of failures) line(count, kind);
  if (failures.size > 0) process.exitCode = 1;
  return total;
}

async function main() {
  const settings = readOptions();
  if (settings.help) return console.log(HELP);
  const totals = [];
  for (const version of settings.releases) {
    if (buildReleased(version)) totals.push(await compareWith(version, settings));
    else console.log(`Skipping a differential run. ${noHistory(version)}`);
  }
  if (totals.length > 0 && !totals.some(Boolean)) refuse('These options leave nothing to compare');
}

await main();
