import type { Command } from './command';

/** Each command is loaded when it is asked for, so that none pays for the others at start-up. */
export const commands: Readonly<Record<string, () => Promise<Command>>> = {
  validate: async () => (await import('./commands/validate')).validate,
};
