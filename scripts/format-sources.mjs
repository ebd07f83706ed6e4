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

const allAdvice = await bundled(
  "import { ADVICE } from './advice'; import { formatReasons } from './reasons'; known = [ADVICE, formatReasons];",
  folder,
);

/** What `adviseOnFormat` does, for a value that fails one format. */
async function adviceEntry([format, [, diagnosis]]) {
  const reason = diagnosis ? `ADVICE[${JSON.stringify(format)}][1](String(value))` : 'undefined';
  const advise = `result = (_, value) => {
    const code = ${reason};
    return { reason: code && { code, text: formatReasons[code] }, example: ADVICE[${JSON.stringify(format)}][0] };
  };`;
  const own = await bundled(
    withMembers(allAdvice, 'ADVICE', (name) => name === format).replace(/^known = .*/m, () => advise),
  );
  const tests = withMembers(own, 'formatReasons', () => false);
  const isGiven = (reason) => new RegExp(`"${reason}"|[\\s{]${reason}:`).test(tests);
  const source = await asExpression(withMembers(own, 'formatReasons', isGiven));
  return `  [${JSON.stringify(`advice on ${format}`)}, ${JSON.stringify(source)}],`;
}

const entries = await Promise.all([...names.map(checkEntry), ...Object.entries(everything.ADVICE).map(adviceEntry)]);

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
