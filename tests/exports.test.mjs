// exports.txt lists what each entry point promises. A line that goes away in a diff is a break.
// After adding an export on purpose: npm test -- tests/exports --update
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entryPoints, packages, root } from '../scripts/workspace.mjs';

const KINDS = { Class: 'class', Function: 'function', Variable: 'const', Interface: 'interface', TypeAlias: 'type' };

function linesOf(checker, exported, described) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const [, kind] = Object.entries(KINDS).find(([flag]) => symbol.flags & ts.SymbolFlags[flag]) ?? ['', 'namespace'];
  // Members are listed where a type first appears, and not again where it is passed on.
  const hasMembers = (kind === 'interface' || kind === 'class') && described.size < described.add(symbol).size;
  const members = hasMembers
    ? [...symbol.members.values()].filter(({ flags }) => flags & ts.SymbolFlags.ClassMember)
    : [];
  return [`  ${kind} ${exported.name}`, ...members.map(({ name }) => `    ${name}`).sort()];
}

test('the entry points export what is listed', { tags: 'slow' }, async () => {
  const entries = [...packages.slice(1), packages[0]].flatMap(entryPoints);
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(
    entries.map(({ source }) => source),
    options,
  );
  const checker = program.getTypeChecker();
  const described = new Set();
  const lines = entries.flatMap(({ specifier, source }) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)));
    return [
      specifier,
      ...exported.sort((a, b) => (a.name < b.name ? -1 : 1)).flatMap((symbol) => linesOf(checker, symbol, described)),
      '',
    ];
  });
  await expect(lines.join('\n')).toMatchFileSnapshot('exports.txt');
});
