// Runs the examples and every `js` block of the manual against the built packages, and type-checks every `ts` block.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, describe, expect, test } from 'vitest';
import { packages, root } from '../scripts/workspace.mjs';

const examples = join(root, 'examples');
mkdirSync(join(examples, '.snippets'), { recursive: true });
const scratch = mkdtempSync(join(examples, '.snippets', 'run-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const pages = [
  ...packages.map(({ folder }) => join(folder, 'README.md')),
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'bench/README.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
]
  .filter((page) => page.endsWith('.md'))
  .map((page) => ({ page, text: readFileSync(join(root, page), 'utf8') }));

function blocksOf(language, extension) {
  return pages.flatMap(({ page, text }) =>
    [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map((match) => {
      const place = `${page}:${text.slice(0, match.index).split('\n').length}`;
      const file = join(scratch, `${place.replace(/\W/g, '-')}.${extension}`);
      writeFileSync(file, match[1]);
      return { place, file };
    }),
  );
}

const node = (args) =>
  promisify(execFile)(process.execPath, args, { cwd: examples, env: { ...process.env, FORCE_COLOR: '0' } });
const squeezed = (text) => text.replace(/\s/g, '');
const MARK_CALLS = 'data:text/javascript,const{log}=console;console.log=(...all)=>{log(...all);log("%5Cx1e")}';

/** Each `// => text` must be the whole of what one call of console.log printed, in order. */
async function runAndCompare(file) {
  const printed = (await node(['--import', MARK_CALLS, file])).stdout.split('\x1e').map(squeezed);
  for (const [, promised] of readFileSync(file, 'utf8').matchAll(/\/\/ => (.*)/g)) {
    expect(printed).toContain(squeezed(promised));
    printed.splice(0, printed.indexOf(squeezed(promised)) + 1);
  }
}

const proseOf = (text) => text.replace(/^```.*?^```/gms, '');

/** The anchors that GitHub gives the headings of a page. */
const anchorsIn = (text) =>
  [...proseOf(text).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

describe('the manual', () => {
  test.each(blocksOf('js', 'mjs'))('$place runs', { tags: 'slow' }, ({ file }) => runAndCompare(file));

  test('its TypeScript compiles', { tags: 'slow' }, async () => {
    const files = blocksOf('ts', 'mts').map(({ file }) => file);
    const compilerOptions = { noUnusedLocals: false, noUnusedParameters: false, moduleDetection: 'force' };
    writeFileSync(
      join(scratch, 'tsconfig.json'),
      JSON.stringify({ extends: join(root, 'tsconfig.json'), compilerOptions, files, include: [] }),
    );
    const { stdout } = await node([join(root, 'node_modules/typescript/bin/tsc'), '-p', scratch]).catch(
      (failure) => failure,
    );
    expect(stdout).toBe('');
  });

  test('its links lead to files', () => {
    const broken = pages.flatMap(({ page, text }) =>
      [...proseOf(text).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)]
        .filter(([, target]) => !existsSync(join(root, dirname(page), target)))
        .map(([, target]) => `${page}: ${target}`),
    );
    expect(broken).toEqual([]);
  });

  test('its links lead to headings', () => {
    const broken = pages.flatMap(({ page, text }) =>
      [...proseOf(text).matchAll(/\]\(([^):#\s]+\.md)?#([^)\s]+)\)/g)]
        .filter(([, file, anchor]) => {
          const target = file ? readFileSync(join(root, dirname(page), file), 'utf8') : text;
          return !anchorsIn(target).includes(anchor);
        })
        .map(([link]) => `${page}: ${link}`),
    );
    expect(broken).toEqual([]);
  });

  test('its tables have as many cells in each row as in their head', () => {
    const cellsIn = (row) => row.split(/(?<!\\)\|/).length;
    const uneven = pages.flatMap(({ page, text }) =>
      [...proseOf(text).matchAll(/^\|.*(?:\n\|.*)+/gm)].flatMap(([table]) => {
        const [head, ...rows] = table.split('\n');
        return rows.filter((row) => cellsIn(row) !== cellsIn(head)).map((row) => `${page}: ${row}`);
      }),
    );
    expect(uneven).toEqual([]);
  });
});

test.each(readdirSync(examples).filter((name) => name.endsWith('.mjs')))('examples/%s runs', (name) =>
  runAndCompare(join(examples, name)),
);
