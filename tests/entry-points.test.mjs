// The built all-in-one package, in new processes.
import { execFileSync } from 'node:child_process';
import { drafts } from '@polyschema/dialects';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../scripts/workspace.mjs';

const names = Object.keys(drafts);
const node = (type, code) =>
  JSON.parse(execFileSync(process.execPath, [`--input-type=${type}`, '-e', code], { cwd: root }));

async function bundled(code, options) {
  const stdin = { contents: code, resolveDir: root };
  // Without the workspace's paths, the name leads to the build.
  const { outputFiles, metafile } = await build({
    stdin,
    bundle: true,
    write: false,
    metafile: true,
    tsconfigRaw: {},
    absWorkingDir: root,
    format: 'esm',
    ...options,
  });
  return { text: outputFiles[0].text, files: Object.keys(metafile.inputs).filter((file) => file.startsWith('dist/')) };
}

// Node takes about a millisecond for each.
test.each([
  ['polyschema', 11],
  ['polyschema/draft7', 5],
  ['polyschema/draft7/lean', 3],
  ['polyschema/draft2020/lean', 4],
])('%s is %i files', async (specifier, count) => {
  expect((await bundled(`export * from '${specifier}'`)).files).toHaveLength(count);
  expect(
    node('commonjs', `require('${specifier}'); console.log(JSON.stringify(Object.keys(require.cache)))`),
  ).toHaveLength(count);
});

test.each(names)('a bundle of polyschema/%s holds no other dialect', async (name) => {
  const { text } = await bundled(`export { compile } from 'polyschema/${name}'`, { minify: true });
  const held = [...text.matchAll(/\{uri:[^,{}]+,name:"(draft\d+|v1)"/g)].map(([, dialect]) => dialect);
  // v1 has the meta-schemas of 2020-12.
  expect(held.sort()).toEqual(name === 'v1' ? ['draft2020', 'v1'] : [name]);
});

test.each([{}, { conditions: [] }, { platform: 'neutral' }])(
  'a bundle for %j needs no file beside it',
  async (options) => {
    const { text } = await bundled("export * from 'polyschema'", { platform: 'node', ...options });
    expect(text).not.toMatch(/createRequire|import\.meta/);
  },
);

test('polyschema/core holds no dialect', async () => {
  expect((await bundled("export * from 'polyschema/core'")).text).not.toMatch(
    /"additionalProperties"|json-schema\.org\/draft/,
  );
});

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('all entry points share one core and one of each dialect, as %s', (type, load) => {
  const code = `const [all, core, seven, api] = [${['', '/core', '/draft7', '/openapi'].map((path) => `${load}('polyschema${path}')`)}];
    let error;
    try { seven.compile({ type: 5 }); } catch (thrown) { error = thrown; }
    console.log(JSON.stringify([
      error instanceof core.SchemaError && error instanceof all.SchemaError,
      all.draft7 === seven.draft7 && all.openapi31 === api.openapi31,
      all.generateModule(seven.compile({ format: 'email' })).types.includes('declare const is'),
    ]));`;
  expect(node(type, code)).toEqual([true, true, true]);
});
