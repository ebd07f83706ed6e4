// Compares the working tree's build with release 0.1.0, and fails on any difference that allowed.mjs does not name.
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import * as today from 'polyschema';
import { shrink } from '../properties/shrink.mjs';
import { buildReleased, noHistory, releasedFile } from '../released/build.mjs';
import { ALLOWED } from './allowed.mjs';
import { callsFor } from './calls.mjs';
import { createComparison } from './compare.mjs';
import { SOURCES } from './sources.mjs';

const HELP = `Usage: npm run check:differential -- [options]

  --source A,B   ${Object.keys(SOURCES).join(', ')} (default: all; the last two need POLYSCHEMA_DATA)
  --call A,B     is, validate, annotate, output, normalize (default: all)
  --seed N       picks the random schemas, the documents and their mistakes (default: 1)
  --scale N      this many times the usual number of cases (default: 1)
  --examples N   how many kinds of difference get a shrunk example (default: 5)
  --messages     compare the wording of messages too`;

const LONGEST_LINE = 1200;

function refuse(message) {
  console.error(`${message}\n\n${HELP}`);
  process.exit(2);
}

function readOptions() {
  const text = (value) => ({ type: 'string', default: value });
  const methods = [...new Set(callsFor({}).map(({ method }) => method))];
  const options = {
    source: text(Object.keys(SOURCES).join()),
    call: text(methods.join()),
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
    sources: names('source', Object.keys(SOURCES)),
    methods: names('call', methods),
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

async function compareAll(libraries, settings) {
  const allowed = new Map(Object.keys(ALLOWED).map((name) => [name, 0]));
  const failures = new Map();
  for (const source of settings.sources) {
    const counts = { schemas: 0, documents: 0, results: 0 };
    for await (const job of SOURCES[source](settings)) {
      const compare = createComparison(libraries, job, job.backEnds);
      const calls = callsFor(job.options).filter(({ method }) => settings.methods.includes(method));
      counts.schemas++;
      counts.documents += job.documents.length;
      for (const [data, call] of job.documents.flatMap((document) => calls.map((each) => [document, each]))) {
        for (const { codegen, rules, difference } of compare(call, data)) {
          counts.results++;
          for (const name of rules) allowed.set(name, allowed.get(name) + 1);
          if (!difference) continue;
          const kind = kindOf(call, difference);
          if (!failures.has(kind)) failures.set(kind, { count: 0, job, call, data, codegen, difference });
          failures.get(kind).count++;
        }
      }
    }
    console.log(
      `${source}: ${counts.schemas} schemas, ${counts.documents} documents, ${counts.results} results compared`,
    );
  }
  return { allowed, failures };
}

function printExample(libraries, kind, { job, call, data, codegen, difference }) {
  const outcomeOf = (example) =>
    createComparison(libraries, { ...job, schema: example.schema }, [codegen])(call, example.data)[0];
  const example = shrink({ schema: job.schema, data }, (candidate) => {
    try {
      const outcome = outcomeOf(candidate);
      return outcome.difference && kindOf(call, outcome.difference) === kind;
    } catch {
      // A smaller schema may be malformed, which the oracle does not expect.
      return false;
    }
  });
  // A difference that needs earlier calls on the same validator does not come again.
  const { before, after, difference: first = difference } = outcomeOf(example);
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

async function main() {
  const settings = readOptions();
  if (settings.help) return console.log(HELP);
  if (!buildReleased()) return console.log(`Skipping the differential run. ${noHistory('0.1.0')}`);
  const release = await import(pathToFileURL(releasedFile('index.js')).href);
  const libraries = { release, today, comparesMessages: settings.messages };
  const { allowed, failures } = await compareAll(libraries, settings);

  for (const [kind, failure] of [...failures].slice(0, settings.examples)) printExample(libraries, kind, failure);
  console.log('\nAllowed differences:');
  for (const [name, count] of allowed) console.log(`${String(count).padStart(7)}  ${name}: ${ALLOWED[name].reason}`);
  console.log(failures.size > 0 ? '\nOther differences:' : '\nThere is no other difference.');
  for (const [kind, { count }] of failures) console.log(`${String(count).padStart(7)}  ${kind}`);
  if (failures.size > 0) process.exitCode = 1;
}

await main();
