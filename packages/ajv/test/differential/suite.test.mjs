// The official test suite. A verdict must be Ajv's or the suite's, and where Ajv reads a schema rightly the errors must be Ajv's.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as ours from '@polyschema/ajv';
import { describe, expect, test } from 'vitest';
import { dataFolder } from '../../../../tests/data.mjs';
import { real } from '../both.mjs';

const suite = dataFolder('official-suite');

function filesIn(folder, options) {
  const names = readdirSync(folder, options).filter((name) => name.endsWith('.json'));
  return names.map((name) => [name, JSON.parse(readFileSync(join(folder, name), 'utf8'))]);
}

function outcomesOf(Class, allErrors, remotes, { schema, tests }) {
  try {
    const schemas = JSON.stringify(schema).includes('localhost') ? remotes : [];
    const ajv = new Class({ strict: false, validateSchema: false, validateFormats: false, allErrors });
    for (const [name, remote] of schemas) ajv.addSchema(remote, `http://localhost:1234/${name}`);
    const validate = ajv.compile(schema);
    return tests.map(({ data }) => ({ valid: validate(data), errors: validate.errors }));
  } catch {
    return tests.map(() => ({}));
  }
}

describe.skipIf(!suite)('the official suite', () => {
  test.each([
    ['draft7', 'Ajv'],
    ['draft2019-09', 'Ajv2019'],
    ['draft2020-12', 'Ajv2020'],
  ])('%s', (draft, name) => {
    const remotes = filesIn(join(suite, 'remotes'), { recursive: true }).filter(
      ([file]) => !/^(draft|v1)/.test(file) || file.startsWith(draft),
    );
    const differing = [];
    let compared = 0;
    for (const [file, groups] of filesIn(join(suite, 'tests', draft))) {
      for (const [index, group] of groups.entries()) {
        const [found, expected] = [ours, real].map((classes) =>
          outcomesOf(classes[name], index % 2 === 0, remotes, group),
        );
        const isMisread = group.tests.some(({ valid }, at) => expected[at].valid !== valid);
        for (const [at, { valid, description }] of group.tests.entries()) {
          if (expected[at].valid === undefined) continue;
          compared++;
          const isCorrection = isMisread && found[at].valid === valid;
          if (!isCorrection && !isDeepStrictEqual(found[at], expected[at]))
            differing.push(`${file}: ${group.description}: ${description}`);
        }
      }
    }
    expect(differing).toEqual([]);
    expect(compared).toBeGreaterThan(800);
  });
});
