import type { Program } from '../../kernel/engine/program';
import type { KernelValidator } from '../../kernel/engine/validator';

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

export interface ModuleEntry {
  readonly validator: KernelValidator;
  /** For its type, if the schema has no name of its own. */
  readonly fallbackName?: string;
  /** How it imports the file that it shares with the others. One module alone needs none. */
  readonly wayToShared?: string;
  /** The option `plugins` as its own file would name them, if that lies elsewhere than the shared one. */
  readonly plugins?: readonly string[];
}

export type Call = 'validate' | 'validateAsync' | 'normalize' | 'normalizeAsync';

/** What a module exports beside `is`. */
export function callsOf({ isAsync }: Program, { errors, normalize }: ModuleOptions): Call[] {
  const wanted = { validate: errors, validateAsync: isAsync, normalize, normalizeAsync: normalize && isAsync };
  return (Object.keys(wanted) as Call[]).filter((name) => wanted[name]);
}
