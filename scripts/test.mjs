import './setup.mjs';
import { runNode } from './run.mjs';

runNode(['scripts/build.mjs', '--packages']);
runNode(['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)], { stdio: 'inherit' });
