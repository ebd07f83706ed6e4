import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { type Options, type OptionValues, UsageError } from './command';
import type { Config } from './config';
import { foldersUpFrom } from './files/repository';

export const configOptions = {
  config: {
    short: 'c',
    value: 'FILE',
    help: 'The configuration; the default is the nearest polyschema.config.json or .yaml',
  },
  'no-config': { help: 'Read no configuration file' },
} as const satisfies Options;

const NAME = /^polyschema\.config\.(?:jsonc?|ya?ml)$/i;

function configsIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => NAME.test(name));
  } catch {
    // A folder above the project may be closed to its user.
    return [];
  }
}

/** The nearest configuration file in the repository, from the working directory upwards. */
export function findConfigFile(): string | undefined {
  for (const folder of foldersUpFrom('.').folders) {
    const found = configsIn(folder).map((name) => relative('', join(folder, name)));
    if (found.length > 1) throw new UsageError(`Keep one of ${found.join(' and ')}, or choose with --config`);
    if (found.length > 0) return found[0];
  }
  return undefined;
}

/** The command line wins, and adds to a list. */
export function withConfigured(typed: OptionValues<Options>, configured: Config['flags']): OptionValues<Options> {
  const merged: Record<string, unknown> = { ...configured };
  for (const [name, value] of Object.entries(typed)) {
    const earlier = merged[name];
    merged[name] = Array.isArray(earlier) ? earlier.concat(value) : value;
  }
  return merged as OptionValues<Options>;
}
