import { writeFileSync } from 'node:fs';
import { buildReleased, noHistory } from '../tests/released/build.mjs';
import { renderChart } from './lib/chart.mjs';
import { readSchemas } from './lib/data.mjs';
import { libraries } from './lib/libraries.mjs';
import { describeMachine } from './lib/machine.mjs';
import { HELP, readOptions, UsageError } from './lib/options.mjs';
import { markdown, text } from './lib/render.mjs';

const REPORT_VERSION = 1;

async function main() {
  const options = readOptions(process.argv.slice(2), process.env.INIT_CWD ?? process.cwd());
  if (options.help) return console.log(HELP);
  const schemas = readSchemas(options.data, options.only);
  for (const { version } of options.libraries.map((name) => libraries[name]))
    if (version && !buildReleased(version)) throw new UsageError(noHistory(version));
  const style = options.markdown ? markdown : text;
  const machine = describeMachine();
  console.log(style.introduction(machine, schemas.length, options.quick));

  const suites = {};
  for (const name of options.suites) {
    const { run } = await import(`./suites/${name}.mjs`);
    suites[name] = await run({ ...options, suite: name, schemas });
    console.log(style.section(suites[name]));
  }
  console.log(style.targets(Object.values(suites).flatMap(({ targets }) => targets)));

  const report = { version: REPORT_VERSION, machine, quick: options.quick, seed: options.seed, suites };
  if (options.json) writeFileSync(options.json, `${JSON.stringify(report, null, 2)}\n`);
  if (options.chart) writeFileSync(options.chart, renderChart(suites.warm.data));
}

try {
  await main();
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`${error.message}\nSee: npm run bench -- --help`);
  process.exitCode = 2;
}
