// Writes the source text of the functions that emitted modules carry, so that no bundler has rewritten it by then.
// `carried/selection.ts` has the form of the result, and picks from it.
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { parseAst } from 'rollup/parseAst';
import { writeIfChanged } from './files.mjs';
import { bundled, evaluated, keyOf } from './source-text.mjs';
import { root } from './workspace.mjs';

const folder = join(root, 'packages', 'core', 'src', 'features', 'modules', 'carried');
const NOTICE = '/* fast-deep-equal, MIT licence, copyright (c) 2017 Evgeny Poberezkin */';
/** What each module declares itself. */
const IN_MODULE = ['run', 'translate'];

const { ONLY_FOR, TABLES, select } = await evaluated(
  await bundled("export * from './needs'; export * from './selection';", folder),
);
const code = await bundled(
  "export * from './exports'; export * from './stand-ins'; export * from './fallbacks';",
  folder,
);
const statements = parseAst(code).body;
const textOf = ({ start, end }) => code.slice(start, end).replace(/"node_modules\/[^"]*"/, 'library');

const { specifiers } = statements.pop();
const renamed = specifiers.filter(({ local, exported }) => local.name !== exported.name);
if (renamed.length > 0) throw new Error(`Two files declare ${renamed.map(({ exported }) => exported.name)}`);

/** The function, class or initial value of each name. */
const nodes = new Map(
  statements.flatMap((node) => node.declarations?.map(({ id, init }) => [id.name, init]) ?? [[node.id.name, node]]),
);

/** Takes a table of replacements out of the declarations. */
function replacementsIn(table) {
  const { properties } = nodes.get(table);
  nodes.delete(table);
  return new Map(properties.map((member) => [keyOf(member), member.value]));
}

const [standIns, fallbacks] = ['STAND_INS', 'FALLBACKS'].map(replacementsIn);
const isNumber = (name) => typeof nodes.get(name)?.value === 'number';

/** Minifies a piece of code that stands between two texts, and finds the declarations that it uses. */
function piece(text, before, after) {
  const words = [...new Set(text.match(/[\w$]+/g))].filter((word) => nodes.has(word) || IN_MODULE.includes(word));
  const marked = (word) => (isNumber(word) ? nodes.get(word).raw : `USES_${word}`);
  const define = Object.fromEntries(words.map((word) => [word, marked(word)]));
  const whole = transformSync(before + text + after, { minify: true, define }).code.trim();
  const source = whole.slice(before.length, after === '' ? undefined : -after.length);
  const uses = [...new Set(source.match(/(?<=USES_)[\w$]+/g))];
  return { source: source.replaceAll('USES_', ''), uses };
}

function valuePiece(node) {
  const text = node ? textOf(node) : 'void 0';
  const { source, uses } = piece(text.replace(/^function [\w$]+/, 'function'), 'x=', ';');
  return { source: text.includes('fast-deep-equal') ? NOTICE + source : source, uses };
}

const unused = new Set([...Object.keys(ONLY_FOR), ...standIns.keys(), ...fallbacks.keys(), ...TABLES]);

function withCondition(name, entry) {
  unused.delete(name);
  if (!Object.hasOwn(ONLY_FOR, name)) return entry;
  return {
    ...entry,
    onlyFor: ONLY_FOR[name],
    fallback: fallbacks.has(name) ? valuePiece(fallbacks.get(name)) : undefined,
  };
}

function classEntry(name, { body, superClass }) {
  const members = body.body.map((member) => {
    const { source, uses } = piece(textOf(member).replaceAll(`_${name}`, name), 'x=class extends y{', '};');
    const isMethod = member.type === 'MethodDefinition';
    const key = isMethod && member.kind !== 'constructor' ? keyOf(member) : undefined;
    return withCondition(`${name}.${key}`, { key, source: isMethod ? source : `${source};`, uses });
  });
  const parent = superClass?.name;
  return { form: 'class', parent, members: parent ? [{ source: '', uses: [parent] }, ...members] : members };
}

function objectEntry(name, { properties }) {
  const members = properties.map((member) => ({ key: keyOf(member), ...piece(textOf(member), 'x={', '};') }));
  return { form: TABLES.includes(name) ? 'table' : 'object', members };
}

function entryOf(name) {
  const node = nodes.get(name);
  if (standIns.has(name)) return valuePiece(standIns.get(name));
  // The platform calls methods of exceptions that no code names.
  if (node?.type === 'ClassExpression' && !name.endsWith('Error')) return classEntry(name, node);
  return TABLES.includes(name) || name === 'englishPhrases' ? objectEntry(name, node) : valuePiece(node);
}

const all = new Map([...nodes.keys()].map((name) => [name, withCondition(name, entryOf(name))]));
if (unused.size > 0) throw new Error(`Nothing that a module carries is named ${[...unused].join(' or ')}`);

// What some module may carry: all that is reached with every need, and from there with none.
const exported = specifiers.map(({ local }) => local.name);
const most = select(all, exported, { has: () => true });
const namesIn = ({ declarations }) => declarations.map(({ name }) => name);
const least = select(all, namesIn(most), new Set());
const isMentioned = ({ key }) => key === undefined || most.mentioned.has(key);
const ordered = namesIn(least).map((name) => {
  const entry = all.get(name);
  return [name, entry.form === 'class' ? { ...entry, members: entry.members.filter(isMentioned) } : entry];
});

writeIfChanged(
  join(folder, 'sources.generated.ts'),
  `export const CARRIED_SOURCES: string = ${JSON.stringify(JSON.stringify(ordered))};\n`,
);
