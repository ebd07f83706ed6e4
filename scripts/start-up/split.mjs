// Node parses all of a file before it runs any, and most of the engine is not needed for a first verdict. This moves
// the functions and classes that can wait into a second file, and leaves a stub for each:
//
//   let explain = stubFor(() => explain);
//   function loadLater() { ({ explain } = require('./core.later.cjs')({ isObject })); }
//
// All else stays, so no state moves and nothing runs in another order.
import { parseAst } from 'rollup/parseAst';

/** The fields of a node that hold a name, and no reference. */
const isLabel = (node, field) => (field === 'property' || field === 'key') && !node.computed;

function* identifiersIn(node) {
  for (const [field, value] of Object.entries(node)) {
    for (const child of [value].flat()) {
      if (child?.type === undefined || isLabel(node, field)) continue;
      if (child.type === 'Identifier') yield { name: child.name, parent: node, field };
      else yield* identifiersIn(child);
    }
  }
}

/** Called, constructed or asked for its instances, a stub does as well as the real thing. As a value it is another. */
const suitsStub = ({ parent, field }) => field === 'callee' || (field === 'right' && parent.operator === 'instanceof');

function assignedNames({ body }) {
  const names = new Set();
  JSON.stringify(body, (_, node) => {
    const target =
      node?.type === 'UpdateExpression' ? node.argument : node?.type === 'AssignmentExpression' && node.left;
    if (target && target.type !== 'MemberExpression') for (const { name } of identifiersIn({ target })) names.add(name);
    return typeof node === 'bigint' ? undefined : node;
  });
  return names;
}

function declaredNames(statement) {
  const patterns =
    statement.declarations?.map(({ id }) => id) ?? statement.specifiers?.map(({ local }) => local) ?? statement.id;
  return statement.type === 'ExportNamedDeclaration' ? [] : [...identifiersIn({ patterns })].map(({ name }) => name);
}

/** A function, or a class whose definition runs no code. */
function isMovable({ type, declarations }) {
  if (type === 'FunctionDeclaration') return true;
  const value = declarations?.length === 1 ? declarations[0].init : undefined;
  return (
    value?.type === 'ClassExpression' &&
    value.body.body.every((member) => !member.static && member.type !== 'StaticBlock')
  );
}

/** The top-level statements of a file, each with the names that it declares and uses. */
export function readStatements(code) {
  const program = parseAst(code);
  const assigned = assignedNames(program);
  const declared = new Set(program.body.flatMap(declaredNames));
  return program.body.map((node) => {
    const names = declaredNames(node);
    const uses = [...identifiersIn(node)].filter(({ name, field }) => declared.has(name) && field !== 'id');
    // The second file gets the values of variables, so it would not see one change.
    const canMove = isMovable(node) && ![...names, ...uses.map(({ name }) => name)].some((name) => assigned.has(name));
    return {
      start: node.start,
      end: node.end,
      text: code.slice(node.start, node.end),
      isLink: /^(?:Import|Export)/.test(node.type),
      names,
      uses,
      canMove,
    };
  });
}

/** Gives the text of both files, and apart from it the imports and exports of the first.
 * `needed` names what is to stay, and `load` is an expression for the exports of the second. */
export function split(code, needed, load) {
  const statements = readStatements(code);
  const movable = new Map(statements.filter(({ canMove }) => canMove).map((each) => [each.names[0], each]));
  const staying = new Set(statements.filter(({ canMove, names }) => !canMove || needed.has(names[0])));
  for (const { uses } of staying)
    for (const use of uses) if (movable.has(use.name) && !suitsStub(use)) staying.add(movable.get(use.name));
  const moving = statements.filter((statement) => !staying.has(statement));
  const moved = new Set(moving.map(({ names }) => names[0]));
  const usedBy = (group) => [...new Set([...group].flatMap(({ uses }) => uses.map(({ name }) => name)))];
  const stubs = usedBy(staying).filter((name) => moved.has(name));
  const lent = usedBy(moving).filter((name) => !moved.has(name));
  const textOf = (group) => group.map(({ text }) => text).join('\n');
  return {
    links: textOf(statements.filter(({ isLink }) => isLink)),
    first: `'use strict';
let ${['isLaterLoaded = false', ...stubs.map((name) => `${name} = stubFor(() => ${name})`)]};
function loadLater() {
  ({ ${stubs} } = ${load}({ ${lent} }));
  isLaterLoaded = true;
}
function stubFor(current) {
  return function (...given) {
    if (!isLaterLoaded) loadLater();
    return new.target ? new (current())(...given) : current()(...given);
  };
}
${textOf(statements.filter((statement) => staying.has(statement) && !statement.isLink))}`,
    later: `'use strict';\nmodule.exports = ({ ${lent} }) => {\n${textOf(moving)}\nreturn { ${stubs} };\n};`,
  };
}
