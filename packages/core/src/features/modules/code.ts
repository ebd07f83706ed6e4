// The code of some modules: their verdicts, and then each further export in its form.

import { type Code, js, list } from '../../generator/code';
import { Generator } from '../../generator/generator';
import type { Program } from '../../kernel/engine/program';
import { refTo } from '../../kernel/rules/lowering';
import { inCall } from '../../kernel/values/run';
import { asynchronousSchemaError } from '../asynchronous';
import { ModuleBindings } from './bindings';
import { type Export, type Files, layOut, SETS } from './files';
import { callsOf, type ModuleEntry, type ModuleOptions } from './options';
import { comparesValues, declareRun } from './run-code';
import { Scope } from './scope';
import { StandaloneCalls } from './standalone/calls';
import { ENGINE, EngineCalls } from './with-engine';

/** A standalone call is not told of the extensions, so `create` passes on their `onError`. */
function withOnError(call: Code): Code {
  return js`(onError=>onError?(data,options)=>${call}(data,{...options,onError:options?.onError??onError}):${call})(Object.assign({onError:undefined},...extensions).onError)`;
}

export function writeCode(
  programs: readonly Program[],
  options: ModuleOptions,
  entries: readonly ModuleEntry[],
): Files {
  const { format = 'esm', engine = 'polyschema', plugins = [], sources } = options;
  const main = programs.find(({ run }) => run.startPlaces) ?? (programs[0] as Program);
  const scope = new Scope();
  const bindings = new ModuleBindings(scope, sources);
  const generator = new Generator(bindings, main.run);
  const { unit } = generator;
  const nameFor = (call: string, index: number) => (index === 0 ? call : `${call}${index + 1}`) as Code;

  const verdicts = programs.map((program, index) => {
    const verdict = program.isAsync
      ? js`()=>{throw ${bindings.exception(asynchronousSchemaError())}}`
      : inCall(program, undefined, () => generator.verdictOf(refTo(program.root).rule));
    return scope.declare(nameFor('is', index), verdict);
  });
  const alone = programs.filter(
    (program) => options.standalone && !program.isAsync && callsOf(program, options).length > 0,
  );
  const standalone = inCall(main, undefined, () => {
    const calls = alone.length > 0 ? new StandaloneCalls(generator, bindings, alone, !!options.normalize) : undefined;
    generator.finish();
    return calls;
  });

  const withEngine = new EngineCalls(unit, bindings);
  const exports = programs.map((program, index): Export[] => {
    const is = verdicts[index] as Code;
    const calls = callsOf(program, options).map((call) => {
      const [name, own] = [call as Code, alone.includes(program) ? standalone : undefined];
      const value = inCall(program, undefined, () =>
        own
          ? own.write(program, call, is)
          : withEngine.write(program, call, is, program.isAsync || comparesValues(bindings)),
      );
      const declaration = scope.declare(nameFor(call, index), value);
      return { name, declaration, created: own && withOnError(declaration) };
    });
    return [{ name: js`is`, declaration: is }, ...calls];
  });

  const imported = plugins.map((_, index) => js`plugin${index}`);
  const pluginOptions = scope.helper('pluginOptions');
  scope.declareFirst(SETS, js`${list(imported)}.flatMap(${pluginOptions})`);
  declareRun(main, bindings);
  const importsWith = (specifiers: readonly string[]) =>
    new Map([[ENGINE, engine], ...specifiers.map((plugin, index) => [imported[index] as Code, plugin] as const)]);
  const declarations = scope.finish(unit, [ENGINE, ...imported], standalone?.words.isReplaced);
  const lacking = ['findExtension', ...withEngine.lacking];
  const modules = entries.map((entry, index) => ({
    exports: exports[index] as Export[],
    imports: importsWith(entry.plugins ?? plugins),
    wayToShared: entry.wayToShared ?? '',
  }));
  return layOut({ format, declarations, imports: importsWith(plugins), plugins: imported, lacking }, modules);
}
