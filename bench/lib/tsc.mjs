// The TypeScript compiler as a judge of declarations, and of the values that fit them.
import ts from 'typescript';

const OPTIONS = { strict: true, noEmit: true, types: [], lib: ['lib.es5.d.ts'], target: ts.ScriptTarget.ES2020 };
/** The compiler has given up, which says nothing of the value. */
const TOO_COMPLEX = [2321, 2589, 2590, 2859];
const libraries = new Map();

/** The errors of each file, which is given as text under a name such as `/types.d.ts`. */
export function compileFiles(files, options = {}) {
  const all = { ...OPTIONS, ...options };
  const host = ts.createCompilerHost(all);
  const { getSourceFile, fileExists } = host;
  host.fileExists = (name) => name in files || fileExists(name);
  host.getSourceFile = (name, version) => {
    if (name in files) return ts.createSourceFile(name, files[name], version);
    if (!libraries.has(name)) libraries.set(name, getSourceFile(name, version));
    return libraries.get(name);
  };
  const program = ts.createProgram(Object.keys(files), all, host);
  const errorsOf = (source) =>
    [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((error) => ({
      code: error.code,
      line: source.getLineAndCharacterOfPosition(error.start).line,
      message: ts.flattenDiagnosticMessageText(error.messageText, '\n'),
    }));
  return Object.fromEntries(Object.keys(files).map((name) => [name, errorsOf(program.getSourceFile(name))]));
}

/**
 * Compiles a `.d.ts` under `strict`, and assigns each value, which is code on one line, to the exported type of a name.
 * A value gets `fits`, `refused` or `unknown`, with the compiler's message.
 */
export function judgeTypes(declarations, name, values) {
  // JSON may hold the two characters that end a line in JavaScript alone.
  const onOneLine = (value) => value.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
  const lines = values.map((value, index) => `const value${index}: types.${name} = ${onOneLine(value)};`);
  const program = [...lines, `type Root = types.${name};`, "import type * as types from './types';"].join('\n');
  const errors = compileFiles({ '/types.d.ts': declarations, '/values.ts': program });
  const own = errors['/types.d.ts'].map(({ line, message }) => `${line + 1}: ${message}`);
  const missing = errors['/values.ts'].filter(({ line }) => line >= values.length).map(({ message }) => message);
  const verdicts = values.map((_, index) => {
    const error = errors['/values.ts'].find(({ line }) => line === index);
    if (!error) return { verdict: 'fits' };
    return { verdict: TOO_COMPLEX.includes(error.code) ? 'unknown' : 'refused', message: error.message };
  });
  return { errors: [...own, ...missing], verdicts };
}
