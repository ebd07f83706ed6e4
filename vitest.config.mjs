import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { entryPoints, packages } from './scripts/workspace.mjs';
import { isQuickRun } from './tests/quick.mjs';

// Tests import packages by name and get their source, so most of them need no build.
const alias = packages.flatMap(entryPoints).map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: source,
}));

export default defineConfig({
  resolve: { alias },
  // As an object literal, imported JSON would read a `__proto__` member as its prototype.
  json: { stringify: true },
  test: {
    include: ['**/*.test.{ts,mjs}'],
    tags: [{ name: 'slow', description: 'Left out of `npm test`; `npm run test:all` runs it.', skip: isQuickRun }],
    // Loading the engine anew would cost most files more than their tests do. So a test must undo what it changes globally.
    isolate: false,
    // Vitest would leave one core free, which is half of a small machine.
    maxWorkers: availableParallelism(),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
