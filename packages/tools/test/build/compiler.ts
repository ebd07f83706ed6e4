import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../../../scripts/workspace.mjs';

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const parsed = new Map();

/** Type-checks one file beside this one, or the text that is given for it. */
export function typeCheck(name, text?) {
  const path = join(import.meta.dirname, name);
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (file, version) => {
    if (file === path && text) return ts.createSourceFile(file, text, version);
    if (!parsed.has(file)) parsed.set(file, read(file, version));
    return parsed.get(file);
  };
  const program = ts.createProgram([path], { ...options, noUnusedLocals: false }, host);
  const source = program.getSourceFile(path);
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ start, messageText }) => {
      const { line } = source.getLineAndCharacterOfPosition(start);
      const code = source.text.split('\n')[line].slice(0, 200);
      return `${line + 1}: ${code}\n${ts.flattenDiagnosticMessageText(messageText, '\n').slice(0, 500)}`;
    },
  );
  return { errors, instantiations: program.getInstantiationCount() };
}
