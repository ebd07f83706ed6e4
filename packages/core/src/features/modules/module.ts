import { type Code, join, js, list, NOTHING, quote } from '../../generator/code';
import { Generator } from '../../generator/generator';
import { areUnique } from '../../generator/unique-items';
import type { Program } from '../../kernel/engine/program';
import { type KernelValidator, programIn } from '../../kernel/engine/validator';
import { refTo } from '../../kernel/rules/lowering';
import { containerTest } from '../../kernel/values/equality';
import { isStackOverflow, STACK_EXHAUSTED, tooDeepMessage } from '../../kernel/values/limits';
import { expectOneOf, overlay } from '../../kernel/values/option-values';
import { inCall } from '../../kernel/values/run';
import { asynchronousSchemaError } from '../asynchronous';
import { wideNumbers } from '../exact-numbers/wide-numbers';
import { exoticObjects } from '../javascript-values/exotic';
import { ModuleBindings } from './bindings';
import { declareHelpers, type Helper } from './helpers';
import { pluginOptions } from './plugins';
import { PlanWriter } from './stored-plans';

export interface ModuleOptions {
  /** The default is `'esm'`. */
  format?: 'esm' | 'cjs';
  /** Also export `validate`. The module then imports the engine, which it uses for invalid data alone. */
  errors?: boolean;
  /** Also export `normalize`. The module then imports the engine, which does that work without `eval`. */
  normalize?: boolean;
  /** Where the engine is imported from, with `errors` or `normalize`. The default is `'polyschema'`. */
  engine?: string;
  /** Plug-in modules to import custom keywords and formats from, as the emitted file would name them. */
  plugins?: readonly string[];
  /** Source text for format checks and decoders, which the module then carries itself. */
  sources?: ReadonlyMap<unknown, string>;
}

export interface GeneratedModule {
  readonly code: string;
  /** The text of its declaration file. */
  readonly types: string;
}

/** What a module can export beside `is`, each with the names of its types. */
const FROM_ENGINE = {
  validate: {
    code: 'const validate=(data,options)=>is(data)?{valid:true,errors:[]}:restored().validate(data,options);' as Code,
    types: ['ValidateOptions', 'ValidationResult'],
    declaration: 'validate(data: unknown, options?: ValidateOptions): ValidationResult;',
  },
  validateAsync: {
    code: 'const validateAsync=(data,options)=>restored().validateAsync(data,options);' as Code,
    types: ['ValidateOptions', 'ValidationResult'],
    declaration: 'validateAsync(data: unknown, options?: ValidateOptions): Promise<ValidationResult>;',
  },
  normalizeAsync: {
    code: 'const normalizeAsync=(data,options)=>restored().normalizeAsync(data,options);' as Code,
    types: ['NormalizeOptions', 'NormalizeResult', 'ValidateOptions'],
    declaration:
      'normalizeAsync<Data = unknown>(data: unknown, options?: NormalizeOptions & ValidateOptions): Promise<NormalizeResult<Data>>;',
  },
  normalize: {
    code: 'const normalize=(data,options)=>restored().normalize(data,options);' as Code,
    types: ['NormalizeOptions', 'NormalizeResult', 'ValidateOptions'],
    declaration:
      'normalize<Data = unknown>(data: unknown, options?: NormalizeOptions & ValidateOptions): NormalizeResult<Data>;',
  },
};

type Extra = keyof typeof FROM_ENGINE;

/** How values are read, and the state of a call. */
function runOf({ run, settings }: Program, bindings: ModuleBindings): Code {
  const { maxDepth, wide, inheritedValue, startPlaces } = run;
  const helperOr = (helper: Helper | undefined) => (helper ? bindings.helper(helper) : js`undefined`);
  const takes = js`(${quote(wide?.isExact === true)},${quote(settings.values === 'javascript')})`;
  // The library that compares dates and maps comes along only where values are compared.
  const compares = bindings.helpers.some((helper) => helper === areUnique || helper === containerTest);
  const fields = [
    js`maxDepth:${maxDepth},tooDeep(){throw limit(${quote(tooDeepMessage(maxDepth))})},ticks:0,memo:undefined,places:undefined`,
    js`wide:${wide ? js`${bindings.helper(wideNumbers)}${takes}` : js`undefined`}`,
    js`exotic:${compares ? js`${bindings.helper(exoticObjects)}()` : js`undefined`}`,
    js`inheritedValue:${helperOr(inheritedValue)},startPlaces:${helperOr(startPlaces)}`,
  ];
  return js`{${join(fields, js`,`)}}`;
}

/** The function `create`, and those of its results that need nothing handed in. */
function factory(program: Program, bindings: ModuleBindings, plugins: readonly Code[], extras: readonly Extra[]) {
  const generator = new Generator(bindings, program.run);
  const refusal = bindings.exception(asynchronousSchemaError());
  const { isAsync } = program;
  const verdict = isAsync ? js`()=>{throw ${refusal}}` : generator.verdictOf(refTo(program.root).rule);
  generator.finish();
  const isComplete = () => plugins.length > 0 || !bindings.needsExtensions;
  const complete = isComplete() ? [js`is`] : [];
  const stored = extras.length > 0 ? new PlanWriter(bindings).write(program) : undefined;
  if (isComplete()) complete.push(...(extras as readonly string[] as Code[]));
  const sets = () =>
    js`const sets=${list([...plugins, js`...extensions`])}.flatMap(${bindings.helper(pluginOptions)});`;
  const lines = [
    js`function create(...extensions){`,
    stored || bindings.needsExtensions ? sets() : NOTHING,
    js`const limit=reason=>Object.assign(new Error(reason+" (limits.maxDepth)"),{name:"LimitError",code:"limit-exceeded",limit:"maxDepth"});`,
    js`const run=${runOf(program, bindings)};`,
    js`const translate=error=>${bindings.helper(isStackOverflow)}(error)?limit(${quote(STACK_EXHAUSTED)}):error;`,
    js`const is=(()=>{\n${generator.unit.source}\nreturn ${verdict};\n})();`,
    stored ? js`let validator;\nconst restored=()=>validator??=engine.restoreValidator(${stored},sets);` : NOTHING,
    ...extras.map((name) => FROM_ENGINE[name].code),
    js`return {${join([js`is`, ...(extras as readonly string[] as Code[])], js`,`)}};\n}`,
  ];
  return { create: join(lines.filter(Boolean), js`\n`), complete };
}

function declarations(names: readonly string[], extras: readonly Extra[], engine: Code): string {
  const types = new Set(extras.flatMap((name) => FROM_ENGINE[name].types));
  const lines = [
    extras.length > 0 && `import type { ${[...types].join(', ')} } from ${engine};`,
    'export interface Compiled {',
    '  is<Data = unknown>(data: unknown): data is Data;',
    ...extras.map((name) => `  ${FROM_ENGINE[name].declaration}`),
    '}',
    '/** Takes sets of engine options that hold the custom keywords and formats of the schema. */',
    'export declare function create(...extensions: object[]): Compiled;',
    ...names.map((name) => `export declare const ${name}: Compiled['${name}'];`),
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}

/**
 * Writes a validator as a module that needs no `eval`. It exports `is`, on request `validate` and `normalize`, and `create`,
 * which gives the same for extensions that are handed in. What needs some, and has no `plugins`, comes from `create` alone.
 */
export function generateModule(validator: KernelValidator, options?: ModuleOptions): GeneratedModule {
  const program = programIn(validator, 'generateModule');
  const {
    format = 'esm',
    errors = false,
    normalize = false,
    engine = 'polyschema',
    plugins = [],
    sources,
  } = overlay<ModuleOptions>(options);
  expectOneOf('format', format, ['esm', 'cjs']);

  const bindings = new ModuleBindings(sources);
  const pluginNames = plugins.map((_, index) => js`plugin${index}`);
  const { isAsync } = program;
  const wanted = { validate: errors, validateAsync: isAsync, normalize, normalizeAsync: normalize && isAsync };
  const extras = (Object.keys(wanted) as Extra[]).filter((name) => wanted[name]);
  const { create, complete: names } = inCall(program, undefined, () => factory(program, bindings, pluginNames, extras));

  const load = (name: Code, specifier: string) =>
    format === 'esm'
      ? js`import * as ${name} from ${quote(specifier)};`
      : js`const ${name}=require(${quote(specifier)});`;
  const exported = [js`create`, ...names];
  const lines = [
    js`// Generated by Polyschema. Do not edit.`,
    format === 'cjs' ? js`"use strict";` : js``,
    extras.length > 0 ? load(js`engine`, engine) : js``,
    ...plugins.map((specifier, index) => load(pluginNames[index] as Code, specifier)),
    declareHelpers(bindings.helpers),
    create,
    names.length > 0 ? js`const {${join(names, js`,`)}}=create();` : js``,
    format === 'esm'
      ? js`export {${join(exported, js`,`)}};`
      : join(exported.map((name) => js`exports.${name}=${name};`)),
  ];
  return { code: `${join(lines.filter(Boolean), js`\n`)}\n`, types: declarations(names, extras, quote(engine)) };
}
