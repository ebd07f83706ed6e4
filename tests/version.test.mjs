import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { packages, root } from '../scripts/workspace.mjs';

const { version } = packages[0].manifest;
const manifests = packages.map(({ folder }) => join(folder, 'package.json'));
const manifestsIn = (folder) => manifests.map((path) => readFileSync(join(folder, path), 'utf8'));

const copy = mkdtempSync(join(tmpdir(), 'polyschema-version-'));
for (const path of ['scripts', ...manifests]) cpSync(join(root, path), join(copy, path), { recursive: true });
afterAll(() => rmSync(copy, { recursive: true }));

const setVersion = (args) =>
  spawnSync(process.execPath, [join(copy, 'scripts/set-version.mjs'), ...args], { encoding: 'utf8' });

test(`all packages have one version; if not, run \`npm run set-version -- ${version}\``, () => {
  expect(packages.filter(({ manifest }) => manifest.version !== version).map(({ folder }) => folder)).toEqual([]);
});

test.each(['10.2.3', '1.0.0-beta.1'])('set-version %s changes that line of every manifest, and no other', (next) => {
  expect(setVersion([next]).status).toBe(0);
  expect(manifestsIn(copy)).toEqual(
    manifestsIn(root).map((text) => text.replace(/"version": ".*"/, `"version": "${next}"`)),
  );
});

test.each([[[]], [['1.2']], [['v1.2.3']], [['1.02.3']], [['1.2.3-']], [['1.2.3', '1.2.4']]])(
  'set-version refuses %j',
  (args) => {
    const before = manifestsIn(copy);
    expect(setVersion(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('Give one version') });
    expect(manifestsIn(copy)).toEqual(before);
  },
);
