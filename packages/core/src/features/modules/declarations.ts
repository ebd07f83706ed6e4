// The declaration files of emitted modules.

import { quote } from '../../generator/code';
import { NOTICE } from './files';
import type { Call, ModuleEntry, ModuleOptions } from './options';

/** Gives the text of the types of some validators' data, and the names that it exports. No name is among the `reserved`. */
export type DeclareTypes = (
  roots: readonly { validator: never; name?: string; fallbackName?: string; withDefaults?: boolean }[],
  reserved: readonly string[],
) => {
  readonly text: string;
  readonly roots: readonly { readonly name: string; readonly nameWithDefaults: string | undefined }[];
};

interface Described extends ModuleEntry {
  readonly calls: readonly Call[];
  /** What it exports beside `create`. */
  readonly complete: readonly string[];
}

const HEADER = `${NOTICE}\n`;
const FOR_ERRORS = ['ValidateOptions', 'ValidationIssue', 'ValidationResult'];
const FOR_NORMALIZING = ['NormalizeOptions', 'NormalizeResult'];

/** A standalone module declares these itself. Its results can be given to whatever takes the engine's. */
const OWN_TYPES = {
  errors: `export interface ValidationIssue {
  code: string;
  keyword: string;
  message: string;
  /** A JSON Pointer into the data. */
  instanceLocation: string;
  keywordLocation: string;
  absoluteKeywordLocation: string;
  expected: unknown;
  actual: unknown;
  /** The near name or value that was probably meant. */
  suggestion?: string;
  /** Why the other branches of a choice fail, or why a name does. */
  causes?: ValidationIssue[];
}

export interface ValidationResult {
  readonly valid: boolean;
  readonly errors: readonly ValidationIssue[];
  /** Present if there were more errors than the limit. */
  readonly truncated?: true;
}

export interface ValidateOptions {
  firstError?: boolean;
  onError?(error: ValidationIssue): void;
  /** What the functions of keywords get as their \`context\`. */
  context?: unknown;
}
`,
  normalizing: `export interface NormalizeOptions {
  absent?: readonly unknown[];
  defaults?: boolean;
  coerce?: boolean | 'array' | { convert(value: unknown, types: readonly string[]): unknown }['convert'];
  parseJson?: boolean;
  stringifyDates?: boolean;
  createObjects?: boolean;
  removeAdditional?: boolean | 'all';
  strip?: boolean | 'all';
  inPlace?: boolean;
}

export type NormalizeResult<Value> = ValidationResult &
  ({ readonly valid: true; readonly value: Value } | { readonly valid: false; readonly value: unknown });
`,
};

/** The overloads of a call. Defaults are filled in if they are asked for, or if no change is named. */
function signaturesOf(call: Call, plain: string, filled: string): string[] {
  const result = (type: string) => (call.endsWith('Async') ? `Promise<${type}>` : type);
  if (call.startsWith('validate'))
    return [`${call}(data: unknown, options?: ValidateOptions): ${result('ValidationResult')};`];
  const taking = (options: string, type: string) =>
    `${call}<T = ${type}>(data: unknown, ${options}): ${result('NormalizeResult<T>')};`;
  const any = 'NormalizeOptions & ValidateOptions';
  if (filled === plain) return [taking(`options?: ${any}`, plain)];
  const changes = 'absent defaults coerce parseJson stringifyDates removeAdditional strip'.split(' ');
  return [
    taking(`options?: ${any} & { ${changes.map((change) => `${change}?: undefined`).join('; ')} }`, filled),
    taking(`options: ${any} & { defaults: true }`, filled),
    taking(`options?: ${any}`, plain),
  ];
}

/** Where modules share a file, all types stand in that file, and each module exports those of its own data. */
export function declarationFiles(
  modules: readonly Described[],
  { name, engine = 'polyschema', standalone, normalize }: ModuleOptions,
  declareTypes: DeclareTypes | undefined,
): { modules: string[]; shared: string } {
  const hasCalls = modules.some(({ calls }) => calls.length > 0);
  const support = hasCalls ? [...FOR_ERRORS, ...(normalize ? FOR_NORMALIZING : [])] : [];
  const data = declareTypes?.(
    modules.map(({ validator, fallbackName }) => ({
      validator: validator as never,
      name,
      fallbackName,
      withDefaults: normalize,
    })),
    [...FOR_ERRORS, ...FOR_NORMALIZING, 'Compiled', 'Promise', 'T'],
  );
  const own = standalone && hasCalls ? [OWN_TYPES.errors, ...(normalize ? [OWN_TYPES.normalizing] : [])] : [];
  const common = [data?.text ?? '', ...own].filter(Boolean).join('\n');
  const from = (names: readonly string[], specifier: string) =>
    names.length > 0 ? `type { ${names.join(', ')} } from ${quote(specifier)};\n` : '';

  const texts = modules.map(({ calls, complete, wayToShared: shared }, index) => {
    const { name: plain = 'unknown', nameWithDefaults: filled = plain } = data?.roots[index] ?? {};
    const names = data ? [...new Set([plain, filled])] : [];
    const used = calls.length > 0 ? support.filter((type) => type !== 'ValidationIssue') : [];
    const imports = [
      standalone ? '' : from(used, engine),
      shared === undefined ? '' : from([...names, ...(standalone ? used : [])], shared),
    ];
    const passedOn = shared === undefined ? '' : from([...names, ...(standalone ? support : [])], shared);
    const lines = [
      'export interface Compiled {',
      `  is<T = ${plain}>(data: unknown): data is T;`,
      ...calls.flatMap((call) => signaturesOf(call, plain, filled)).map((signature) => `  ${signature}`),
      '}',
      '/** Takes sets of engine options that hold the custom keywords and formats of the schema. */',
      'export declare function create(...extensions: object[]): Compiled;',
      ...complete.map((call) => `export declare const ${call}: Compiled['${call}'];`),
    ];
    const head = imports
      .filter(Boolean)
      .map((clause) => `import ${clause}`)
      .join('');
    const types = shared === undefined ? common : passedOn && `export ${passedOn}`;
    return [HEADER + head, types, `${lines.join('\n')}\n`].filter(Boolean).join('\n');
  });
  return { modules: texts, shared: `${HEADER}\n${common || 'export {};\n'}` };
}
