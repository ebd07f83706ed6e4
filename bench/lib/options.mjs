import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { libraries } from './libraries.mjs';

export class UsageError extends Error {}

const SUITES = [
  'start',
  'first',
  'warm',
  'validate',
  'invalid',
  'annotate',
  'normalize',
  'errors',
  'mistakes',
  'api',
  'request',
  'server',
  'scaling',
  'definitions',
  'tagged',
  'heap',
  'limits',
  'bundle',
  'types',
];
const LIBRARIES = Object.keys(libraries);
const USUAL_LIBRARIES = LIBRARIES.filter((name) => !libraries[name].isOptional);

export const HELP = `Usage: npm run bench -- [options]

  --data DIR        folders that each hold schema.json and instances.jsonl (default: bench/data)
  --suite A,B       ${SUITES.join(', ')} (default: all)
  --only A,B        these schemas alone
  --libraries A,B   ${LIBRARIES.join(', ')}
                    (polyschema always runs, since every ratio is to it; a release runs only if it is named)
  --blaze FILE      the command of npm's @sourcemeta/jsonschema, which adds Blaze to the warm suite
  --quick           fewer and shorter samples: for a first look, not for figures
  --seed N          picks the mistakes that are made (default: 1)
  --explain         errors, mistakes, types: print our misses
  --markdown        print Markdown
  --json FILE       write every measurement
  --chart FILE      write an SVG chart of the warm suite

Example: npm run bench -- --data ../data/speed --suite first,warm --libraries ajv --quick`;

const flag = { type: 'boolean', default: false };
const value = { type: 'string' };
const list = { type: 'string', multiple: true };
const FLAGS = {
  data: value,
  suite: list,
  only: list,
  libraries: list,
  blaze: value,
  quick: flag,
  seed: { ...value, default: '1' },
  explain: flag,
  markdown: flag,
  json: value,
  chart: value,
  help: flag,
};

const split = (values) => values?.flatMap((names) => names.split(','));

/** The `known` names that are `wanted`, or all of them if nothing is. */
export function select(kind, wanted, known) {
  const unknown = wanted?.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new UsageError(`There is no ${kind} "${unknown}". Choose from: ${known.join(', ')}`);
  return known.filter((name) => wanted?.includes(name) ?? true);
}

function parse(args) {
  try {
    return parseArgs({ args, options: FLAGS }).values;
  } catch (error) {
    throw new UsageError(error.message);
  }
}

/** Checked before the run, so that a typing error does not cost its results. */
function outputFile(directory, path) {
  const file = path && resolve(directory, path);
  if (file && !existsSync(dirname(file))) throw new UsageError(`Cannot write ${file}: its folder does not exist`);
  return file;
}

export function readOptions(args, directory) {
  const { suite, ...values } = parse(args);
  const suites = select('suite', split(suite), SUITES);
  if (values.chart && !suites.includes('warm')) throw new UsageError('--chart needs the warm suite');
  if (!/^\d+$/.test(values.seed)) throw new UsageError(`--seed must be a whole number, not "${values.seed}"`);
  const named = split(values.libraries) ?? USUAL_LIBRARIES;
  const blaze = values.blaze && resolve(directory, values.blaze);
  if (blaze && !existsSync(blaze)) throw new UsageError(`--blaze: there is no file ${blaze}`);
  if (!blaze && named.includes('blaze')) throw new UsageError('The library blaze needs --blaze FILE');
  return {
    ...values,
    blaze,
    suites,
    libraries: select('library', [...named, 'polyschema', ...(blaze ? ['blaze'] : [])], LIBRARIES),
    only: split(values.only),
    seed: Number(values.seed),
    data: values.data ? resolve(directory, values.data) : fileURLToPath(new URL('../data', import.meta.url)),
    json: outputFile(directory, values.json),
    chart: outputFile(directory, values.chart),
  };
}
