// Installs the packed package, and runs it in other runtimes, bundlers and test runners. It needs the package registry,
// Linux on x64, and Chromium.
// Usage: npm run check:runtimes -- TARBALL [--only NAME]... NAME is that of a check, or its part before or after the slash.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium, expectOneViolation } from './chromium.mjs';
import { expectResults, PROGRAMS } from './expected.mjs';
import { install } from './project.mjs';
import { reactNative, transformedPackage } from './react-native.mjs';
import { afterDeletion, bun, bunBuild, deno, jest, jestFile, workerd } from './runtimes.mjs';

const LINES_OF_A_FAILURE = 40;

const programsIn = (name, run, options) =>
  PROGRAMS.map((program) => [`${name}/${program}`, async () => expectResults(program, await run(program), options)]);

const checks = [
  ...programsIn('bun', bun),
  ...['browser', 'bun', 'node'].flatMap((target) =>
    programsIn(`bun-build-${target}`, (program) => bunBuild(target, program)),
  ),
  ...programsIn('deno', deno),
  ...programsIn('workerd', workerd, { forbidsEval: true }),
  ...programsIn('jest', jest),
  ['jest/node', () => jestFile('node')],
  ['jest/entry-points', () => jestFile('entry-points')],
  ...programsIn('deleted-esm', (program) => afterDeletion('mjs', program)),
  ...programsIn('deleted-cjs', (program) => afterDeletion('cjs', program)),
  ['react-native/syntax', transformedPackage],
  ...programsIn('react-native', reactNative),
  ...programsIn('chromium', chromium),
  ['csp/index', () => expectOneViolation('polyschema')],
  ['csp/draft7', () => expectOneViolation('polyschema/draft7')],
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', multiple: true } },
});
const named = (only) => checks.filter(([name]) => name === only || name.split('/').includes(only));
if (positionals.length !== 1 || values.only?.some((only) => named(only).length === 0)) {
  console.error(
    `Usage: npm run check:runtimes -- TARBALL [--only NAME]...\nChecks: ${checks.map(([name]) => name).join(' ')}`,
  );
  process.exit(2);
}
const chosen = new Set(values.only?.flatMap(named) ?? checks);

await install(resolve(positionals[0]));
let failed = 0;
for (const [name, check] of chosen) {
  try {
    await check();
    console.log(`ok    ${name}`);
  } catch (error) {
    failed++;
    console.log(`FAILS ${name}`);
    // A runtime may quote a whole line of a bundle.
    for (const line of error.message.trim().split('\n').slice(0, LINES_OF_A_FAILURE))
      console.log(`      ${line.slice(0, 200)}`);
  }
}
console.log(`${chosen.size - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
