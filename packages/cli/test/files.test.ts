import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { inFolder, reportOf, run } from './run';

const filesOf = async (args) => (await reportOf(`validate -s s.json ${args}`)).files.map(({ file }) => file);
const withFiles = (names, more) =>
  inFolder({ 's.json': {}, ...Object.fromEntries(names.map((name) => [name, '{}'])), ...more });

describe('folders and globs', () => {
  it('find the same files, hidden and linked ones too', async () => {
    withFiles([
      'p/.github/a.yml',
      'p/.gitlab-ci.yml',
      'p/node_modules/x.yml',
      'p/.git/x.yml',
      'p/page.tsx',
      'p/README.md',
      'out/b.yml',
    ]);
    symlinkSync('../out', 'p/linked');
    symlinkSync('..', 'p/.github/circle');
    symlinkSync('.github', 'p/again');
    for (const operand of ['p', 'p/**', 'p/**/*.yml', './p/**/*.{yml,yaml}', 'p/**/*.(yml|yaml)']) {
      expect(await filesOf(operand)).toEqual(['p/.github/a.yml', 'p/.gitlab-ci.yml', 'p/linked/b.yml']);
    }
    expect(await filesOf('p/node_modules/*.yml')).toEqual(['p/node_modules/x.yml']);
  });

  it.each(['app/(shop)/**', '**/(shop)/**/*.json', 'app/(shop)/[id]/*.json', 'app/*/[id]/*.json', 'app/(shop)'])(
    'take %s as it is typed',
    async (operand) => {
      withFiles(['app/(shop)/[id]/a.json']);
      expect(await filesOf(operand)).toEqual(['app/(shop)/[id]/a.json']);
    },
  );

  it('differ only in that ** also takes data under other names', async () => {
    withFiles(['d/a.geojson', 'd/b.json'], { 'd/.lintrc': '# Ours\nrules: []', 'd/LICENSE': 'MIT License' });
    expect(await filesOf('d')).toEqual(['d/b.json']);
    expect(await filesOf('d/**')).toEqual(['d/.lintrc', 'd/a.geojson', 'd/b.json']);
    expect(await filesOf('d/** --syntax yaml')).toHaveLength(4);
  });

  it('report a link that leads nowhere', async () => {
    withFiles(['d/a.json']);
    symlinkSync('gone.json', 'd/b.json');
    for (const operand of ['d', 'd/*.json']) expect((await run(`validate -s s.json ${operand}`)).status).toBe(2);
  });

  it.each([
    ['old', ['d/a.json', 'd/b.yaml']],
    ['*.json', ['d/b.yaml']],
    ['d/old/', ['d/a.json', 'd/b.yaml']],
    ['./d/*.json', ['d/b.yaml', 'd/old/c.json']],
    ['**/old/**', ['d/a.json', 'd/b.yaml']],
  ])('leave out --exclude %s, as named files do', async (pattern, left) => {
    withFiles(['d/a.json', 'd/b.yaml', 'd/old/c.json']);
    for (const operands of ['d', 'd/**/*.*', 'd/a.json d/b.yaml d/old/c.json'])
      expect(await filesOf(`${operands} --exclude ${pattern}`)).toEqual(left);
  });

  it('heed .gitignore on request, at every level', async () => {
    const kept = ['a/build/x.json', 'a/keep.log.json', 'a/top.json'];
    withFiles([...kept, 'a/local.json', 'a/x.log.json', 'build/x.json', 'top.json', 'private.json'], {
      '.git/info/exclude': 'private.json',
      '.gitignore': 'build/\r\n*.log.json\r\n/top.json\r\n',
      'a/.gitignore': '!build/\n!keep.log.json\n/local.json',
    });
    expect(await filesOf('. --gitignore')).toEqual(kept);
    expect(await filesOf('a --gitignore')).toEqual(kept);
    expect(await filesOf('build top.json --gitignore')).toEqual(['build/x.json', 'top.json']);
    expect(await filesOf('.')).toHaveLength(8);
  });
});
