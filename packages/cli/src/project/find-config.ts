import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { type Options, type OptionValues, UsageError } from '../command';
import { foldersUpFrom } from '../files/repository';
import type { Config } from './config';

export const configOptions = {
  config: {
    short: 'c',
    value: 'FILE',
    help: 'The configuration; the default is the nearest polyschema.config.json or .yaml',
  },
  'no-config': { help: 'Read no configuration file' },
} as const satisfies Options;

const NAMES = ['json', 'jsonc', 'yaml', 'yml'].map((extension) => `polyschema.config.${extension}`);

/** The nearest configuration file in the repository, from the working directory upwards. */
export function findConfigFile(): string | undefined {
  for (const folder of foldersUpFrom('.').folders) {
    const found = NAMES.map((name) => join(folder, name))
      .filter((file) => existsSync(file))
      .map((file) => relative('', file));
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
