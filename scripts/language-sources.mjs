// Bundles each function of the German messages into one expression, so that a standalone module can carry those it uses.
import { join } from 'node:path';
import { writeIfChanged } from './files.mjs';
import { asExpression, bundled, evaluated, withMembers } from './source-text.mjs';
import { root } from './workspace.mjs';

const folder = join(root, 'packages', 'languages', 'src');
const { messages } = await evaluated(await bundled("export * from './de';", folder));

/** The entries for the functions in an object literal, which is at `path` and is declared as `name`. */
async function entriesOf(path, name, file, object) {
  const program = await bundled(`import { ${name} } from '${file}'; known = ${name};`, folder);
  const keys = Object.keys(object).filter((key) => typeof object[key] === 'function');
  const entryOf = async (key) => {
    const access = `[${JSON.stringify(key)}]`;
    const own = withMembers(program, name, (other) => other === key).replace(
      /^known = .*/m,
      `result = ${name}${access};`,
    );
    return `    [${path}${access}, ${JSON.stringify(await asExpression(own))}],`;
  };
  return Promise.all(keys.map(entryOf));
}

const entries = [
  ...(await entriesOf('messages', 'messages', './de', messages)),
  ...(await entriesOf('messages.phrases?.', 'phrases', './de/phrases', messages.phrases)),
];

writeIfChanged(
  join(folder, 'sources.generated.ts'),
  `import { messages } from './de';

export function languageSources(): ReadonlyMap<unknown, string> {
  return new Map<unknown, string>([
${entries.join('\n')}
  ]);
}
`,
);
