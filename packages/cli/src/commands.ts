import type { Command } from './command';

/** Each command is loaded when it is asked for, so that none pays for the others at start-up. */
export const commands: Readonly<Record<string, () => Promise<Command>>> = {
  validate: async () => (await import('./commands/validate')).validate,
  normalize: async () => (await import('./commands/normalize')).normalize,
  annotate: async () => (await import('./commands/annotate')).annotate,
  check: async () => (await import('./commands/check')).check,
  test: async () => (await import('./commands/test')).test,
  compile: async () => (await import('./commands/compile')).compile,
  types: async () => (await import('./commands/types')).types,
  bundle: async () => (await import('./commands/bundle')).bundle,
  migrate: async () => (await import('./commands/migrate')).migrate,
  prune: async () => (await import('./commands/prune')).prune,
  describe: async () => (await import('./commands/describe')).describe,
  diagram: async () => (await import('./commands/diagram')).diagram,
  'config-schema': async () => (await import('./commands/config-schema')).configSchema,
  conformance: async () => (await import('./commands/conformance')).conformance,
};
