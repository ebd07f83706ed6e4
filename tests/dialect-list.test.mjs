import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as list from '@polyschema/dialects';
import * as allInOne from 'polyschema';
import { expect, test } from 'vitest';
import { filesFollowing } from '../scripts/dialects.mjs';
import { root } from '../scripts/workspace.mjs';

test.each(filesFollowing(list))('%s follows the list of dialects; if not, run `npm run sync`', (path, text) => {
  expect(readFileSync(join(root, path), 'utf8')).toBe(text);
});

test.each(Object.entries(list.drafts))('the draft %s is listed under its own name', (name, { dialect }) => {
  expect(dialect.name).toBe(name);
});

test.each(list.dialects)('polyschema exports $name', (dialect) => {
  expect(allInOne).toHaveProperty(dialect.name, dialect);
});

test.each(list.dialects)('$name translates the patterns of other languages', (defaultDialect) => {
  expect(['cat', 'Acatz'].map(allInOne.compile({ pattern: '\\Acat\\z' }, { defaultDialect }).is)).toEqual([
    true,
    false,
  ]);
});
