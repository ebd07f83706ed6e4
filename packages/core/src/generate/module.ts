import { SchemaError, STACK_EXHAUSTED } from '../exceptions';
import { encodeFragment } from '../json/uri';
import { expectOneOf, layer, tooDeepMessage } from '../options';
import type { Program } from '../program';
import type { Document } from '../registry/node';
import { pluginOptions } from '../runtime/plugins';
import { isStackOverflow } from '../runtime/run';
import { PROGRAM, type Validator } from '../validator';
import { type Code, join, js, list, quote } from './code';
import { Generator } from './generator';
import { ModuleLinker } from './module-linker';

export interface ModuleOptions {
  /** The default is `'esm'`. */
  format?: 'esm' | 'cjs';
  /** Also export `validate`. The module then imports the engine, which it uses for invalid data alone. */
  errors?: boolean;
  /** Where the engine is imported from, with `errors`. The default is `'polyschema'`. */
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

/** The documents that a program reaches, and the custom meta-schemas that they are written in. */
function documentsOf({ reach, root }: Program): Document[] {
  const documents = new Set(reach.documents);
  for (const document of documents) {
    for (const [, { active }] of document.isBuiltIn ? [] : document.resources) {
      const { metaSchemaUri } = active.dialect;
      const metaSchema = metaSchemaUri === undefined ? undefined : root.planner.registry.find(metaSchemaUri);
      if (metaSchema) documents.add(metaSchema.document);
    }
  }
  return [...documents].filter((document) => !document.isBuiltIn);
}

/** An expression that compiles the same schema in the engine, for its errors. */
function compiledAgain(program: Program, linker: ModuleLinker): Code {
  const { assertFormats, assertContent, refSiblings, mode, firstError, limits } = program.settings;
  const { node, planner } = program.root;
  const defaultDialect = planner.registry.catalog.default.dialect.uri;
  const finite = Object.fromEntries(
    Object.entries(limits).map(([name, limit]) => [name, Math.min(limit, Number.MAX_VALUE)]),
  );
  const options = {
    assertFormats,
    assertContent,
    refSiblings,
    mode,
    firstError,
    limits: finite,
    defaultDialect,
    codegen: 'never',
  };
  const added = documentsOf(program).flatMap(({ uri, root, resources }) => {
    const aliases = resources.flatMap(([name, resource]) => (resource === root.resource && name !== uri ? [name] : []));
    return uri === '' ? [] : [js`.add(${linker.data(root.schema)},${quote(uri)},${linker.data({ aliases })})`];
  });
  const target =
    node.document.uri === '' ? linker.data(node.schema) : quote(`${node.document.uri}#${encodeFragment(node.pointer)}`);
  const engine = js`engine.createEngine(engine.mergeOptions({dialects:engine.dialects},...sets,${linker.data(options)}))`;
  return js`${engine}${join(added)}.compile(${target})`;
}

function factory(program: Program, linker: ModuleLinker, plugins: readonly Code[], hasErrors: boolean): Code {
  const { maxDepth } = program.run;
  const generator = new Generator(linker);
  const verdict = generator.verdictOf(program);
  const validate = () => js`let explained;
const explain=(data,options)=>(explained??=${compiledAgain(program, linker)}).validate(data,options);
const validate=(data,options)=>is(data)?{valid:true,errors:[]}:explain(data,options);`;
  const sets = () => js`const sets=${list([...plugins, js`...extensions`])}.flatMap(${linker.helper(pluginOptions)});`;
  const lines = [
    js`function create(...extensions){`,
    hasErrors || linker.needsExtensions ? sets() : js``,
    js`const limit=reason=>Object.assign(new Error(reason+" (limits.maxDepth)"),{name:"LimitError",code:"limit-exceeded",limit:"maxDepth"});`,
    js`const run={maxDepth:${maxDepth},tooDeep(){throw limit(${quote(tooDeepMessage(maxDepth))})},ticks:0,memo:undefined};`,
    js`const translate=error=>${linker.helper(isStackOverflow)}(error)?limit(${quote(STACK_EXHAUSTED)}):error;`,
    js`const is=(()=>{\n${generator.unit.source}\nreturn ${verdict};\n})();`,
    hasErrors ? js`${validate()}\nreturn {is,validate};\n}` : js`return {is};\n}`,
  ];
  return join(lines.filter(Boolean), js`\n`);
}

function declarations(names: readonly string[], hasErrors: boolean, engine: Code): string {
  const lines = [
    hasErrors && `import type { ValidateOptions, ValidationResult } from ${engine};`,
    'export interface Compiled {',
    '  is<Data = unknown>(data: unknown): data is Data;',
    hasErrors && '  validate(data: unknown, options?: ValidateOptions): ValidationResult;',
    '}',
    '/** Takes sets of engine options that hold the custom keywords and formats of the schema. */',
    'export declare function create(...extensions: object[]): Compiled;',
    ...names.map((name) => `export declare const ${name}: Compiled['${name}'];`),
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}

/**
 * Writes a validator as a module that needs no `eval`. It exports `is`, with `errors` also `validate`, and `create`,
 * which gives the same for extensions that are handed in. If it needs some and has no `plugins`, it exports `create` alone.
 */
export function generateModule(validator: Validator<unknown>, options?: ModuleOptions): GeneratedModule {
  const program = (validator as { [PROGRAM]?: Program } | undefined)?.[PROGRAM];
  if (!program) throw new SchemaError('invalid-option', 'generateModule takes a validator, as compile() gives it');
  const {
    format = 'esm',
    errors = false,
    engine = 'polyschema',
    plugins = [],
    sources,
  } = layer<ModuleOptions>(options);
  expectOneOf('format', format, ['esm', 'cjs']);

  const linker = new ModuleLinker(sources);
  const pluginNames = plugins.map((_, index) => js`plugin${index}`);
  const create = program.call(() => factory(program, linker, pluginNames, errors));
  const { keywords, vocabularies } = program.settings;
  const isComplete =
    plugins.length > 0 || !(linker.needsExtensions || (errors && (keywords?.length || vocabularies?.length)));
  const names = isComplete ? [js`is`, ...(errors ? [js`validate`] : [])] : [];

  const load = (name: Code, specifier: string) =>
    format === 'esm'
      ? js`import * as ${name} from ${quote(specifier)};`
      : js`const ${name}=require(${quote(specifier)});`;
  const exported = [js`create`, ...names];
  const lines = [
    js`// Generated by Polyschema. Do not edit.`,
    format === 'cjs' ? js`"use strict";` : js``,
    errors ? load(js`engine`, engine) : js``,
    ...plugins.map((specifier, index) => load(pluginNames[index] as Code, specifier)),
    linker.preamble,
    create,
    isComplete ? js`const {${join(names, js`,`)}}=create();` : js``,
    format === 'esm'
      ? js`export {${join(exported, js`,`)}};`
      : join(exported.map((name) => js`exports.${name}=${name};`)),
  ];
  return { code: `${join(lines.filter(Boolean), js`\n`)}\n`, types: declarations(names, errors, quote(engine)) };
}
