import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const WORKER = fileURLToPath(new URL('./worker.mjs', import.meta.url));

function showProgress(text) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** Calls the suite's `measure` in a new process. Gives its result, or `{ failure }`. */
export function isolate({ suite, quick }, job, timeoutSeconds = 180) {
  showProgress([suite, job.name, job.library].filter(Boolean).join(' '));
  const { stdout, stderr, error, status, signal } = spawnSync(process.execPath, ['--expose-gc', WORKER], {
    input: JSON.stringify({ suite, quick, ...job }),
    encoding: 'utf8',
    timeout: timeoutSeconds * 1000,
    maxBuffer: 2 ** 28,
  });
  showProgress('');
  if (error?.code === 'ETIMEDOUT') return { failure: `no result within ${timeoutSeconds} s` };
  if (status === 0) return JSON.parse(stdout.slice(stdout.lastIndexOf('\n')));
  const cause = /^.*error\b.*$/im.exec(stderr)?.[0] ?? error?.message ?? signal ?? `exit ${status}`;
  return { failure: `the process crashed: ${cause}` };
}
