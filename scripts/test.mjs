// Installs and builds what is due, and runs the tests. Arguments other than `--all` go to Vitest.
import './setup.mjs';
import { runNode } from './run.mjs';

const LEFT_OUT = `
This was the quick run. It skipped the tests that are tagged "slow" (the browser, large public data, huge inputs, the
manual's code and the checks of types), and gave most properties a tenth of their random cases.
\`npm run test:all\` leaves nothing out.`;

const given = process.argv.slice(2);
const isQuick = !given.includes('--all');

runNode(['scripts/build.mjs', '--packages', '--if-changed']);
runNode(['node_modules/vitest/vitest.mjs', 'run', ...given.filter((argument) => argument !== '--all')], {
  stdio: 'inherit',
  env: { ...process.env, POLYSCHEMA_TESTS: isQuick ? 'quick' : 'all' },
});
if (isQuick) console.log(LEFT_OUT);
