import { fileURLToPath } from 'node:url';
import { drafts } from '@polyschema/dialects';
import { assertConformance, builtInSuite, readSuite } from '@polyschema/test-suite';
import { dialects } from 'polyschema';
import { expect, it } from 'vitest';

const report = assertConformance();

it('passes in every draft and back end', () => {
  expect(report.drafts.map(({ name }) => name)).toEqual(Object.values(drafts).map(({ folder }) => folder));
  expect(report.counts.evaluator).toEqual({ pass: expect.any(Number), fail: 0, error: 0, skip: 0 });
  expect(report.counts.generated).toEqual(report.counts.evaluator);
});

// As text, since a bundler that writes "__proto__" into an object literal loses the member.
it('holds every file of the cases folder, unchanged', () => {
  const asText = ({ files }) =>
    new Map(Object.entries(files).map(([path, content]) => [path, JSON.stringify(content)]));
  expect(asText(builtInSuite)).toEqual(asText(readSuite(fileURLToPath(new URL('../cases', import.meta.url)))));
});

it.each(report.drafts)('uses every keyword of $name', ({ dialect, files }) => {
  const schemas = files.flatMap(({ cases }) => cases.map(({ schema }) => schema));
  const remotes = Object.entries(builtInSuite.files).filter(([path]) => path.startsWith('remotes/'));
  const text = JSON.stringify([schemas, remotes]);
  const keywords = [...dialects.find(({ uri }) => uri === dialect).keywords.keys()];
  expect(keywords.filter((keyword) => !text.includes(`"${keyword}":`))).toEqual([]);
});
