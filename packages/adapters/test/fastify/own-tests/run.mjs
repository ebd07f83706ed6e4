// Runs the tests on schemas and validation that Fastify ships in its package, with the built plug-in in every server.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FILES = [
  'fluent-schema',
  'nullable-validation',
  'output-validation',
  'schema-examples',
  'schema-feature',
  'schema-serialization',
  'schema-special-usage',
  'schema-validation',
  'serialize-response',
  'validation-error-handling',
  'internals/reply-serialize',
  'internals/request-validate',
  'internals/schema-controller-perf',
  'internals/validation',
  // These are about other things too, and send many requests to routes with schemas.
  'delete',
  'fix-6411',
  'fix-root-primitive-coercion',
  'http-methods/get',
  'patch',
  'put',
  'put.error-handler',
];

const LEAST_PASSING = 355;

/** These use `$merge` or `$patch`. They must fail, which also shows that the plug-in is in place. */
const EXPECTED_TO_FAIL = [
  'schema-examples: Example - ajv config',
  'schema-special-usage: Should handle root $merge keywords in header',
  'schema-special-usage: Should handle root $patch keywords in header',
  'schema-special-usage: Should handle $merge keywords in body',
  'schema-special-usage: Should handle $patch keywords in body',
];

const here = dirname(fileURLToPath(import.meta.url));
const folder = join(dirname(createRequire(import.meta.url).resolve('fastify')), 'test');
const env = { ...process.env, NODE_PATH: join(here, '../../../node_modules') };
const results = FILES.flatMap((name) => {
  const args = ['--require', join(here, 'preload.cjs'), '--test-reporter=tap', `${name}.test.js`];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd: folder,
    env,
    encoding: 'utf8',
    timeout: 300_000,
  });
  const lines = [...stdout.matchAll(/^ *(not )?ok \d+ - (.*)\n((?: +(?! |ok |not ok |# ).*\n)*)/gm)];
  const found = lines
    .map(([, not, title, details]) => ({ title: `${name}: ${title}`, hasPassed: !not, details }))
    .filter(({ details }) => !details.includes("type: 'suite'"));
  const hasCrashed =
    !stdout.includes(`\n# tests ${found.length}\n`) || (status !== 0 && found.every(({ hasPassed }) => hasPassed));
  return hasCrashed ? [{ title: `${name} did not run to its end`, hasPassed: false, details: stderr }] : found;
});

const passing = results.filter(({ hasPassed }) => hasPassed).length;
const surprises = results.filter(({ title, hasPassed }) => hasPassed === EXPECTED_TO_FAIL.includes(title));
for (const { title, hasPassed, details } of surprises)
  console.error(hasPassed ? `Passes, but is listed as failing: ${title}` : `Fails: ${title}\n${details}`);
console.log(`${passing} of Fastify's ${results.length} tests pass`);
if (surprises.length > 0 || passing < LEAST_PASSING) process.exitCode = 1;
