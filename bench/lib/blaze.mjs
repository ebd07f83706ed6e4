// Blaze is written in C++. The command of npm's @sourcemeta/jsonschema runs it, and times each document in a loop.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, sum } from './statistics.mjs';

const THOROUGH = { loops: 300, runs: 5 };
const QUICK = { loops: 100, runs: 1 };
const DRAFT7 = 'http://json-schema.org/draft-07/schema#';

/** Reads lines such as `instances.jsonl[2]: PASS 0.013 +- 0.016 us (0.049)`, which come in any order. */
export function readBlazeOutput(output) {
  const rows = [...output.matchAll(/(?:\[(\d+)\])?: (PASS|FAIL) (\S+) \+- \S+ us/g)].sort((a, b) => a[1] - b[1]);
  return {
    time: sum(rows.map((row) => Number(row[3]))) / rows.length / 1000,
    verdicts: rows.map((row) => (row[2] === 'PASS' ? 1 : 0)).join(''),
  };
}

export function measureBlaze({ blaze, quick }, { schema, lines }) {
  const { loops, runs } = quick ? QUICK : THOROUGH;
  const cwd = mkdtempSync(join(tmpdir(), 'blaze-'));
  function runOnce() {
    const flags = ['--benchmark', '--fast', '--continue', '--loop', String(loops), '--default-dialect', DRAFT7];
    const args = ['validate', 'schema.json', 'instances.jsonl', ...flags];
    const { stdout, stderr, error } = spawnSync(blaze, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
    const result = readBlazeOutput(stdout ?? '');
    if (result.verdicts.length === lines.length) return result;
    return { failure: error?.message ?? `it did not time every document: ${stderr.split('\n')[0]}` };
  }
  try {
    writeFileSync(join(cwd, 'schema.json'), JSON.stringify(schema));
    writeFileSync(join(cwd, 'instances.jsonl'), `${lines.join('\n')}\n`);
    const all = Array.from({ length: runs }, runOnce);
    return all.find(({ failure }) => failure) ?? { ...all[0], time: median(all.map(({ time }) => time)) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
