// Metro, React Native's bundler, puts every file through this Babel preset, also those in node_modules.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  execute,
  fileOf,
  folderInside,
  installed,
  project,
  tool,
  withPackage,
  withPrograms,
  write,
} from './project.mjs';
import { PRINT, requireOf } from './runtimes.mjs';

const ENTRY = /^\.(?:\/(?:tools|ajv|features|(?:draft\d+|v\d+)(?:\/lean)?))?$/;

function transform(code, filename) {
  const presets = ['module:@react-native/babel-preset'];
  return tool('@babel/core').transformSync(code, { filename, presets, cwd: project, compact: false }).code;
}

/** The package's own files that the entry points load, at once or later. */
async function loadedFiles() {
  const entries = Object.keys(tool('polyschema/package.json').exports).filter((entry) => ENTRY.test(entry));
  const { metafile } = await tool('esbuild').build({
    absWorkingDir: installed('polyschema'),
    entryPoints: entries.flatMap((entry) => [fileOf(entry, 'import'), fileOf(entry, 'require')]),
    entryNames: '[dir]/[name]-[hash]',
    outdir: 'unwritten',
    write: false,
    metafile: true,
    bundle: true,
    format: 'esm',
    packages: 'external',
    conditions: ['react-native'],
    logLevel: 'silent',
  });
  return Object.keys(metafile.inputs).filter((file) => /\.c?js$/.test(file));
}

async function transformPackage() {
  assert.throws(() => transform('class A { static {} }', 'a.js'), /Static class blocks/);
  const cwd = withPackage(withPrograms(folderInside()));
  const copy = join(cwd, 'node_modules', 'polyschema');
  const refusals = [];
  for (const file of await loadedFiles()) {
    try {
      write(copy, file, transform(readFileSync(join(copy, file), 'utf8'), file));
    } catch (error) {
      refusals.push(error.message.split('\n')[0].replace(`${project}/`, ''));
    }
  }
  if (refusals.length > 0) throw new Error(refusals.join('\n'));
  return cwd;
}

let transformed;

/** A folder in which the package is transformed. It fails if the preset refuses a file. */
export function transformedPackage() {
  transformed ??= transformPackage();
  return transformed;
}

export async function reactNative(program) {
  const cwd = await transformedPackage();
  write(cwd, 'main.cjs', requireOf(program) + PRINT);
  return execute(process.execPath, ['main.cjs'], cwd);
}
