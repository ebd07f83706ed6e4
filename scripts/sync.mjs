// Brings the manifests, the lock file and the keyword table into line with the list in packages/dialects.
import { join } from 'node:path';
import { build } from 'esbuild';
import { filesFollowing } from './dialects.mjs';
import { writeIfChanged } from './files.mjs';
import './generate.mjs';
import { PNPM, run } from './run.mjs';
import { root } from './workspace.mjs';

const entryPoints = [join(root, 'packages', 'dialects', 'src', 'index.ts')];
const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });
const list = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
for (const [path, text] of filesFollowing(list)) writeIfChanged(join(root, path), text);
run('npx', [...PNPM, 'install', '--no-frozen-lockfile', '--ignore-scripts', '--loglevel=error']);
