// Writes validators as modules, with what they share written once.

import type { Program } from '../../kernel/engine/program';
import { type KernelValidator, programIn } from '../../kernel/engine/validator';
import { SchemaError } from '../../kernel/values/exceptions';
import { expectOneOf, overlay } from '../../kernel/values/option-values';
import { writeCode } from './code';
import { type DeclareTypes, declarationFiles } from './declarations';
import { callsOf, type ModuleEntry, type ModuleOptions } from './options';

export interface GeneratedModule {
  readonly code: string;
  /** The text of its declaration file. */
  readonly types: string;
  /** Why it imports the engine though it was to stand alone, or has some export only in `create`. */
  readonly notes: readonly string[];
}

export interface GeneratedModules {
  readonly modules: readonly GeneratedModule[];
  readonly shared: Omit<GeneratedModule, 'notes'>;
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

/**
 * Writes a validator as a module that needs no `eval`. It exports `is`, on request `validate` and `normalize`, and `create`,
 * which gives the same for extensions that are handed in. What needs some, and has no `plugins`, comes from `create` alone.
 */
export function generateModule(validator: KernelValidator, options?: ModuleOptions): GeneratedModule {
  return generateModules([{ validator }], options).modules[0] as GeneratedModule;
}
