// Bundles each format check, decoder and advice into one expression, so that an emitted module can carry just those it uses.
import { join } from 'node:path';
import { writeIfChanged } from './files.mjs';
import { asExpression, bundled, evaluated, withMembers } from './source-text.mjs';
import { root } from './workspace.mjs';

const folder = join(root, 'packages', 'formats', 'src');
const resultIs = (name) => `import { ${name} } from './index'; result = ${name};`;

const everything = await evaluated(
  await bundled("export * from './index'; export { ADVICE } from './advice';", folder),
);
const NO_CHECKS = ['adviseOnFormat', 'formatAdvice', 'isBuiltInFormat', 'translatePattern'];
const names = Object.keys(everything).filter(
  (name) => typeof everything[name] === 'function' && !NO_CHECKS.includes(name),
);

async function checkEntry(name) {
  return `  [${name}, ${JSON.stringify(await asExpression(resultIs(name), folder))}],`;
}

const allAdvice = await bundled(resultIs('adviseOnFormat'), folder);

async function adviceEntry(format) {
  const own = await bundled(withMembers(allAdvice, 'ADVICE', (name) => name === format));
  const tests = withMembers(own, 'formatReasons', () => false);
  const isGiven = (reason) => new RegExp(`"${reason}"|[\\s{]${reason}:`).test(tests);
  const source = await asExpression(withMembers(own, 'formatReasons', isGiven));
  return `  [${JSON.stringify(`advice on ${format}`)}, ${JSON.stringify(source)}],`;
}

const entries = await Promise.all([...names.map(checkEntry), ...Object.keys(everything.ADVICE).map(adviceEntry)]);

writeIfChanged(
  join(folder, 'sources.generated.ts'),
  `import { adviseOnFormat, ${names.join(', ')} } from './index';

/** The source text of each check and decoder, and of the advice on each format, for \`generateModule\`. */
export const formatSources: ReadonlyMap<unknown, string> = /* @__PURE__ */ new Map<unknown, string>([
  [adviseOnFormat, 'advice on'],
${entries.join('\n')}
]);
`,
);
