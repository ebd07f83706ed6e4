import { type Options, type OptionValues, UsageError } from '../command';
import { assertionOptions, schemaOptions, wideNumbersOption } from '../engine-options';
import { excludeOption } from '../files/search';
import type { Wishes } from './modules';

export const compileOptions = {
  output: { short: 'o', value: 'FILE', help: 'A .js, .mjs or .cjs file; without it the code alone is printed' },
  'out-dir': { value: 'DIR', help: 'Write a module for each schema, or for each component of an OpenAPI document' },
  format: { short: 'f', choices: ['esm', 'cjs'], help: 'The default is cjs for a .cjs file, and otherwise esm' },
  errors: { help: 'Also export validate' },
  normalize: { help: 'Also export normalize' },
  standalone: { help: 'Carry the code for validate and normalize, and import no engine' },
  name: { value: 'NAME', help: "The name of the data's type; the default comes from the schema's title or its file" },
  check: { help: 'Write nothing, and fail if the files are not what would be written' },
  watch: { help: 'Write the files again whenever a schema changes' },
  engine: { value: 'PACKAGE', help: 'Where the engine is imported from; the default is polyschema' },
  ...wideNumbersOption,
  ...excludeOption,
  ...assertionOptions,
  ...schemaOptions,
} as const satisfies Options;

export type Flags = OptionValues<typeof compileOptions>;

export function wishesOf(flags: Flags, file: string | undefined): Wishes {
  const { errors, normalize, standalone, name, engine, check, watch, 'out-dir': folder } = flags;
  if (folder !== undefined && flags.output !== undefined) throw new UsageError('Give -o or --out-dir, not both');
  if (folder !== undefined && name !== undefined)
    throw new UsageError('--name is for one schema, and not for --out-dir');
  if (check && watch) throw new UsageError('Give --check or --watch, not both');
  if ((check || watch) && (folder ?? file) === undefined)
    throw new UsageError(`--${check ? 'check' : 'watch'} needs -o or --out-dir`);
  const kind = /\.([cm]?)js$/.exec(file ?? '.js')?.[1];
  if (kind === undefined) throw new UsageError(`The name of the output must end in .js, .mjs or .cjs: ${file}`);
  const byName = kind === 'c' ? 'cjs' : 'esm';
  const { format = byName } = flags;
  if (kind !== '' && format !== byName) throw new UsageError(`A .${kind}js file cannot hold --format ${format}`);
  const exactNumbers = flags['exact-numbers'] === true;
  return { format, errors, normalize, standalone, name, engine, plugins: flags.plugin, exactNumbers, folder };
}
