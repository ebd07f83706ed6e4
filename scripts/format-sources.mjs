// Bundles each format check and decoder into one expression, so that an emitted module can carry just those it uses.
import { join } from 'node:path';
import { build } from 'esbuild';
import { writeIfChanged } from './files.mjs';
import { root } from './workspace.mjs';

const resolveDir = join(root, 'packages', 'formats', 'src');

async function bundle(contents) {
  const options = { bundle: true, minify: true, format: 'esm', target: 'es2022', write: false };
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir } });
  return outputFiles[0].text.trim();
}

async function entryOf(name) {
  const code = await bundle(`import { ${name} } from './index'; result = ${name};`);
  return `  [${name}, ${JSON.stringify(`(()=>{let result;${code}return result})()`)}],`;
}

const everything = await import(`data:text/javascript,${encodeURIComponent(await bundle("export * from './index';"))}`);
const NO_CHECKS = ['adviseOnFormat', 'formatAdvice', 'isBuiltInFormat', 'translatePattern'];
const names = Object.keys(everything).filter(
  (name) => typeof everything[name] === 'function' && !NO_CHECKS.includes(name),
);

writeIfChanged(
  join(resolveDir, 'sources.generated.ts'),
  `import { ${names.join(', ')} } from './index';

/** The source text of each check and decoder, for \`generateModule\`. */
export const formatSources: ReadonlyMap<unknown, string> = /* @__PURE__ */ new Map<unknown, string>([
${(await Promise.all(names.map(entryOf))).join('\n')}
]);
`,
);
