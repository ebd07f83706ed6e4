import type { Command } from './command';

/** Each command is loaded when it is asked for, so that none pays for the others at start-up. */
export const commands: Readonly<Record<string, () => Promise<Command>>> = {
  validate: async () => (await import('./commands/validate')).validate,
  normalize: async () => (await import('./commands/normalize')).normalize,
  annotate: async () => (await import('./commands/annotate')).annotate,
  check: async () => (await import('./commands/check')).check,
  compile: async () => (await import('./commands/compile')).compile,
};
