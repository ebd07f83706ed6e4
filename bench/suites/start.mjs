import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compile } from 'polyschema';
import { releasedFile } from '../../tests/released/build.mjs';
import { againstReleased, compare, meanRatio, ratioSection } from '../lib/compare.mjs';
import { breakOneLeaf, seededRandom } from '../lib/documents.mjs';
import { atLeast } from '../lib/figures.mjs';
import { draftOf, libraries, RELEASED } from '../lib/libraries.mjs';
import { median } from '../lib/statistics.mjs';

const PROCESSES = 5;
const MOST_TRIES = 200;
const cwd = fileURLToPath(new URL('..', import.meta.url));
const [LEAN, LEAN_COMMON_JS] = ['polyschema, lean', 'polyschema, lean CommonJS'];
const inBothFormats = (library) => [library, `${library}, CommonJS`];
const COLUMNS = [
  ...inBothFormats('polyschema'),
  LEAN,
  LEAN_COMMON_JS,
  ...['ajv-stock', ...RELEASED].flatMap(inBothFormats),
];

const OUR_CALLS = 'const valid = validator.is(data), error = validator.validate(broken).errors[0]?.message;';

/** Without these options Ajv refuses many real schemas. It still checks each against its meta-schema. */
const AJV_CALLS = `const options = { strict: false, logger: false, validateFormats: false, unicodeRegExp: false };
const validate = new library.default(options).compile(schema);
const valid = validate(data), error = validate(broken) ? undefined : validate.errors[0].message;`;

const leanEntryOf = (schema) => `polyschema/draft${/20\d\d|\d$/.exec(draftOf(schema))}/lean`;

/** `errors`, and whatever else a lean entry asks for, such as `foreignPatterns`. */
function featuresFor(schema, names = ['errors']) {
  try {
    const [{ compile }, features] = [leanEntryOf(schema), 'polyschema/features'].map(createRequire(import.meta.url));
    compile(schema, { assertFormats: false, use: names.map((name) => features[name]) });
    return names;
  } catch (error) {
    const [, name] = /import \{ (\w+) \}/.exec(error.message) ?? [];
    return name && !names.includes(name) ? featuresFor(schema, [...names, name]) : names;
  }
}

/** The statements that import a library, compile `schema`, and set `valid` and `error`. */
function statementsOf({ library, variant = '', schema }, load, isCommonJs) {
  if (library === 'ajv-stock') {
    const specifier = { '2019-09': 'ajv/dist/2019.js', '2020-12': 'ajv/dist/2020.js' }[draftOf(schema)] ?? 'ajv';
    return `const library = ${load(specifier)};\n${AJV_CALLS}`;
  }
  if (variant.includes('lean')) {
    const names = featuresFor(schema);
    return `const { compile } = ${load(leanEntryOf(schema))}, { ${names} } = ${load('polyschema/features')};
const validator = compile(schema, { assertFormats: false, use: [${names}] });\n${OUR_CALLS}`;
  }
  const { version } = libraries[library];
  const file = version && releasedFile(isCommonJs ? 'index.cjs' : 'index.js', version);
  const specifier = !file ? 'polyschema' : isCommonJs ? file : pathToFileURL(file).href;
  return `const validator = (${load(specifier)}).compile(schema, { assertFormats: false });\n${OUR_CALLS}`;
}

/** A program of its own, since the usual worker has imported much before it measures. */
function starterOf(job) {
  const isCommonJs = job.variant?.includes('CommonJS');
  const load = (specifier) => `${isCommonJs ? 'require' : 'await import'}(${JSON.stringify(specifier)})`;
  const program = `const { schema, data, broken } = JSON.parse((${load('node:fs')}).readFileSync(0, 'utf8'));
const start = performance.now();
${statementsOf(job, load, isCommonJs)}
const time = performance.now() - start;
console.log(JSON.stringify({ time, verdicts: (valid ? '1' : '0') + (error ? '0' : '1') }));`;
  const args = [`--input-type=${isCommonJs ? 'commonjs' : 'module'}`, '--eval', program];
  const input = `{"schema":${JSON.stringify(job.schema)},"data":${job.lines[0]},"broken":${job.broken}}`;
  return () => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, input, encoding: 'utf8' });
    return status === 0 ? JSON.parse(stdout) : { failure: /^\w*Error\b.*/m.exec(stderr)?.[0] ?? `exit ${status}` };
  };
}

/** The job with one of its documents made invalid; none if no broken leaf does that. */
function withBroken(job, seed) {
  const { is } = compile(job.schema, { assertFormats: false, onWarning: false });
  const random = seededRandom(seed, job.name);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const broken = breakOneLeaf(job.lines[tries % job.lines.length], random)?.line;
    if (broken && !is(JSON.parse(broken))) return { ...job, broken };
  }
  return [];
}

export function run(context) {
  const schemas = context.schemas.flatMap((job) => withBroken(job, context.seed));
  const data = compare(context, COLUMNS, schemas, (job) => {
    const all = Array.from({ length: context.quick ? 1 : PROCESSES }, starterOf(job));
    return all.find(({ failure }) => failure) ?? { ...all[0], time: median(all.map(({ time }) => time)) };
  });
  const against = (ajv, ours) => meanRatio(data.rows, ajv, ours);
  return ratioSection('Import, compile, first verdict and first error in a new process (ESM unless said)', data, [
    atLeast('Start-up against stock Ajv, ESM', 4, against('ajv-stock')),
    atLeast('Start-up against stock Ajv, CommonJS', 4, against('ajv-stock, CommonJS', 'polyschema, CommonJS')),
    atLeast('Lean start-up against stock Ajv, ESM', 6, against('ajv-stock', LEAN)),
    atLeast('Lean start-up against stock Ajv, CommonJS', 6, against('ajv-stock, CommonJS', LEAN_COMMON_JS)),
    ...againstReleased(data, 'Start-up'),
  ]);
}
