import { defineConfig } from 'vitest/config';
import { entryPoints, packages } from './scripts/workspace.mjs';

// Tests import packages by name and get their source, so most of them need no build.
const alias = packages.flatMap(entryPoints).map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: source,
}));

export default defineConfig({
  resolve: { alias },
  // As an object literal, imported JSON would read a `__proto__` member as its prototype.
  json: { stringify: true },
  test: { include: ['**/*.test.{ts,mjs}'], testTimeout: 120_000, hookTimeout: 120_000 },
});
