import { validateConfig } from '@commitlint/config-validator';
import { answer } from '../common.mjs';

for (const config of [
  { extends: ['a'], rules: { 'type-enum': [2, 'always', ['feat']], own: () => [1, 'never'] }, ignores: [() => true] },
  { rules: { a: [3, 'sometimes'] } },
  { rules: { a: [] }, extends: 1 },
  { ignores: ['text'], helpUrl: 1 },
  { plugins: [{}], parserPreset: 1 },
  [],
])
  await answer(() => validateConfig('config.js', config));
