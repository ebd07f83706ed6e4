// exports.txt lists what each entry point promises. A line that goes away in a diff is a break.
// After adding an export on purpose: npm test -- tests/exports --update
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entryPoints, packages, root } from '../scripts/workspace.mjs';

const KINDS = { Class: 'class', Function: 'function', Variable: 'const', Interface: 'interface', TypeAlias: 'type' };

/** A feature is only to be passed on. The seams that it attaches at are not promised. */
const OPAQUE = ['LeanFeature'];

const resolved = (checker, symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** Its own members, and for an interface those that it inherits from types that are not exported themselves. */
function membersOf(checker, symbol, allExported) {
  const own = [...symbol.members.values()].filter(({ flags }) => flags & ts.SymbolFlags.ClassMember);
  if (symbol.flags & ts.SymbolFlags.Class) return own;
  const bases = checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes();
  const hidden = bases.map((base) => base.symbol).filter((base) => base?.members && !allExported.has(base));
  return [
    ...own,
    ...hidden.flatMap((base) => (base.flags & ts.SymbolFlags.Interface ? membersOf(checker, base, allExported) : [])),
  ];
}

function linesOf(checker, exported, described, allExported) {
  const symbol = resolved(checker, exported);
  const [, kind] = Object.entries(KINDS).find(([flag]) => symbol.flags & ts.SymbolFlags[flag]) ?? ['', 'namespace'];
  // Members are listed where a type first appears, and not again where it is passed on.
  const hasMembers = (kind === 'interface' || kind === 'class') && described.size < described.add(symbol).size;
  const members = hasMembers && !OPAQUE.includes(symbol.name) ? membersOf(checker, symbol, allExported) : [];
  return [`  ${kind} ${exported.name}`, ...new Set(members.map(({ name }) => `    ${name}`).sort())];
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
  const exportsOf = ({ source }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)));
  const allExported = new Set(entries.flatMap(exportsOf).map((symbol) => resolved(checker, symbol)));
  const lines = entries.flatMap((entry) => [
    entry.specifier,
    ...exportsOf(entry)
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((symbol) => linesOf(checker, symbol, described, allExported)),
    '',
  ]);
  await expect(lines.join('\n')).toMatchFileSnapshot('exports.txt');
});
