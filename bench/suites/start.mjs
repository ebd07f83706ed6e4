import { spawnSync } from 'node:child_process';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { releasedFile } from '../../tests/released/build.mjs';
import { compare, meanRatio, ratioSection } from '../lib/compare.mjs';
import { atLeast } from '../lib/figures.mjs';
import { draftOf } from '../lib/libraries.mjs';
import { median } from '../lib/statistics.mjs';

const PROCESSES = 3;
const cwd = fileURLToPath(new URL('..', import.meta.url));
const COLUMNS = ['polyschema', 'ajv-stock', 'released'].flatMap((library) => [library, `${library}, CommonJS`]);

const OUR_VERDICT = 'library.compile(schema, { assertFormats: false }).is(data)';
/** Without these options Ajv refuses many real schemas. It still checks each against its meta-schema. */
const AJV_VERDICT = `new library.default({ strict: false, logger: false, validateFormats: false, unicodeRegExp: false })
  .compile(schema)(data)`;

function specifierOf({ library, schema }, isCommonJs) {
  if (library === 'polyschema') return 'polyschema';
  if (library === 'released')
    return isCommonJs ? releasedFile('index.cjs') : pathToFileURL(releasedFile('index.js')).href;
  return { '2019-09': 'ajv/dist/2019.js', '2020-12': 'ajv/dist/2020.js' }[draftOf(schema)] ?? 'ajv';
}

/** A program of its own, since the usual worker has imported much before it measures. */
function programOf(job, isCommonJs) {
  const load = isCommonJs ? 'require' : 'await import';
  return `const { schema, data } = JSON.parse((${load}('node:fs')).readFileSync(0, 'utf8'));
const start = performance.now();
const library = ${load}(${JSON.stringify(specifierOf(job, isCommonJs))});
const valid = ${job.library === 'ajv-stock' ? AJV_VERDICT : OUR_VERDICT};
const time = performance.now() - start;
console.log(JSON.stringify({ time, verdicts: valid ? '1' : '0' }));`;
}

function startOnce(job) {
  const isCommonJs = job.variant === 'CommonJS';
  const args = [`--input-type=${isCommonJs ? 'commonjs' : 'module'}`, '--eval', programOf(job, isCommonJs)];
  const input = `{"schema":${JSON.stringify(job.schema)},"data":${job.lines[0]}}`;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, input, encoding: 'utf8' });
  return status === 0 ? JSON.parse(stdout) : { failure: /^\w*Error\b.*/m.exec(stderr)?.[0] ?? `exit ${status}` };
}

export function run(context) {
  const data = compare(context, COLUMNS, context.schemas, (job) => {
    const all = Array.from({ length: context.quick ? 1 : PROCESSES }, () => startOnce(job));
    return all.find(({ failure }) => failure) ?? { ...all[0], time: median(all.map(({ time }) => time)) };
  });
  const { rows } = data;
  return ratioSection('Import, compile and first verdict in a new process (ESM unless said)', data, [
    atLeast('Start-up against stock Ajv, ESM', 6, meanRatio(rows, 'ajv-stock')),
    atLeast('Start-up against stock Ajv, CommonJS', 6, meanRatio(rows, 'ajv-stock, CommonJS', 'polyschema, CommonJS')),
  ]);
}
