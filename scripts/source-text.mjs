// What the scripts share that write down source text for emitted modules.
import { build } from 'esbuild';
import { parseAst } from 'rollup/parseAst';
import { root } from './workspace.mjs';

/** A program as one file, without what it does not use. */
export async function bundled(contents, resolveDir, minify = false) {
  const options = { absWorkingDir: root, bundle: true, minify, format: 'esm', target: 'es2022', write: false };
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir } });
  return outputFiles[0].text.trim();
}

export function evaluated(code) {
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

/** A program that assigns to `result`, as one expression. */
export async function asExpression(program, resolveDir) {
  return `(()=>{let result;${await bundled(program, resolveDir, true)}return result})()`;
}

export function keyOf({ key }) {
  return key.name ?? key.value;
}

/** A bundle in which the object literal of a name has only some of its members. */
export function withMembers(code, name, isKept) {
  const declarations = parseAst(code).body.flatMap(({ declarations = [] }) => declarations);
  const { start, end, properties } = declarations.find(({ id }) => id.name === name).init;
  const kept = properties
    .filter((member) => isKept(keyOf(member)))
    .map((member) => code.slice(member.start, member.end));
  return `${code.slice(0, start)}{${kept}}${code.slice(end)}`;
}
