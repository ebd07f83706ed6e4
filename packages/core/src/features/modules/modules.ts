// Writes validators as modules, with what they share written once.

import { type Code, js, list } from '../../generator/code';
import { Generator } from '../../generator/generator';
import type { Program } from '../../kernel/engine/program';
import { type KernelValidator, programIn } from '../../kernel/engine/validator';
import { refTo } from '../../kernel/rules/lowering';
import { SchemaError } from '../../kernel/values/exceptions';
import { expectOneOf, overlay } from '../../kernel/values/option-values';
import { inCall } from '../../kernel/values/run';
import { asynchronousSchemaError } from '../asynchronous';
import { ModuleBindings } from './bindings';
import { type DeclareTypes, declarationFiles } from './declarations';
import { type Export, layOut, SETS } from './files';
import { comparesValues, declareRun } from './run-code';
import { Scope } from './scope';
import { StandaloneCalls } from './standalone/calls';
import { type Call, ENGINE, EngineCalls } from './with-engine';

export interface ModuleOptions {
  /** The default is `'esm'`. */
  format?: 'esm' | 'cjs';
  /** Also export `validate`. Unless the module is `standalone`, it imports the engine to explain invalid data. */
  errors?: boolean;
  /** Also export `normalize`. Unless the module is `standalone`, it imports the engine for that. */
  normalize?: boolean;
  /** Carry the code for errors and normalising, and import no engine. A call then takes no `messages`. */
  standalone?: boolean;
  /** The name of the data's type in the declarations. The default comes from the schema's title. */
  name?: string;
  /** Where the engine is imported from, with `errors` or `normalize`. The default is `'polyschema'`. */
  engine?: string;
  /** Plug-in modules to import custom keywords and formats from, as the emitted file would name them. */
  plugins?: readonly string[];
  /** Source text for format checks, decoders and the functions of `messages`, which the module then carries itself. */
  sources?: ReadonlyMap<unknown, string>;
}

export interface GeneratedModule {
  readonly code: string;
  /** The text of its declaration file. */
  readonly types: string;
  /** Why it imports the engine though it was to stand alone, or has some export only in `create`. */
  readonly notes: readonly string[];
}

export interface ModuleEntry {
  readonly validator: KernelValidator;
  /** For its type, if the schema has no name of its own. */
  readonly fallbackName?: string;
  /** How it imports the file that it shares with the others. One module alone needs none. */
  readonly wayToShared?: string;
  /** The option `plugins` as its own file would name them, if that lies elsewhere than the shared one. */
  readonly plugins?: readonly string[];
}

export interface GeneratedModules {
  readonly modules: readonly GeneratedModule[];
  readonly shared: Omit<GeneratedModule, 'notes'>;
}

function callsOf({ isAsync }: Program, { errors, normalize }: ModuleOptions): Call[] {
  const wanted = { validate: errors, validateAsync: isAsync, normalize, normalizeAsync: normalize && isAsync };
  return (Object.keys(wanted) as Call[]).filter((name) => wanted[name]);
}

/** The modules have one state for their calls, and one set of words. */
function expectAlike([first, ...others]: readonly Program[]): void {
  const traitsOf = ({ settings: { exactNumbers, values, messages }, limits }: Program) => [
    exactNumbers,
    values,
    limits.maxDepth,
    ...Object.entries(messages ?? {}).flat(),
  ];
  const traits = first ? traitsOf(first) : [];
  const isAlike = (own: unknown[]) => own.length === traits.length && own.every((trait, at) => trait === traits[at]);
  if (others.map(traitsOf).every(isAlike)) return;
  const reason = 'Modules that share a file need the same "exactNumbers", "values", "messages" and "limits.maxDepth"';
  throw new SchemaError('invalid-option', reason);
}

/** A standalone call is not told of the extensions, so `create` passes on their `onError`. */
function withOnError(call: Code): Code {
  return js`(onError=>onError?(data,options)=>${call}(data,{...options,onError:options?.onError??onError}):${call})(Object.assign({onError:undefined},...extensions).onError)`;
}

function writeCode(programs: readonly Program[], options: ModuleOptions, entries: readonly ModuleEntry[]) {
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

function notesOn(
  program: Program,
  calls: readonly string[],
  complete: readonly string[],
  options: ModuleOptions,
): string[] {
  const incomplete = ['is', ...calls].filter((name) => !complete.includes(name));
  const notes = [
    options.standalone &&
      program.isAsync &&
      'It imports the engine, because the schema has an asynchronous keyword or format',
    incomplete.length > 0 &&
      `Only create() gives ${incomplete.join(' and ')}, because the schema or its messages need functions of yours`,
  ];
  return notes.filter((note) => typeof note === 'string');
}

/** Without `declareTypes`, the data has the type `unknown`. */
export function generateModules(
  entries: readonly ModuleEntry[],
  given: ModuleOptions | undefined,
  declareTypes?: DeclareTypes,
): GeneratedModules {
  const programs = entries.map(({ validator }) => programIn(validator, 'generateModule'));
  const options = overlay<ModuleOptions>(given);
  expectOneOf('format', options.format ?? 'esm', ['esm', 'cjs']);
  expectAlike(programs);
  const files = writeCode(programs, options, entries);
  const described = entries.map((entry, index) => {
    const program = programs[index] as Program;
    const { code, complete } = files.modules[index] as (typeof files.modules)[number];
    const calls = callsOf(program, options);
    return { ...entry, code, calls, complete, notes: notesOn(program, calls, complete, options) };
  });
  const types = declarationFiles(described, options, declareTypes);
  return {
    modules: described.map(({ code, notes }, index) => ({ code, types: types.modules[index] as string, notes })),
    shared: { code: files.shared, types: types.shared },
  };
}
