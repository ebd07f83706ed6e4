import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { main } from '@polyschema/cli';
import { onTestFinished } from 'vitest';

/** Writes files into a new folder, which is the working directory until the test ends. Objects are written as JSON. */
export function inFolder(files = {}) {
  const [before, folder] = [process.cwd(), realpathSync(mkdtempSync(join(tmpdir(), 'polyschema-')))];
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content, null, 2));
  }
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  return folder;
}

/** Runs the command in this process. A string is split at its spaces. */
export async function run(args, { stdin = '', isTTY = false, env = {} } = {}) {
  const written = { stdout: '', stderr: '' };
  const collector = (name) => {
    const write = (chunk, _, done) => {
      written[name] += chunk;
      done();
    };
    return Object.assign(new Writable({ write }), { isTTY });
  };
  const status = await main(typeof args === 'string' ? args.split(' ') : args, {
    stdin: Object.assign(Readable.from([Buffer.from(stdin)]), { isTTY }),
    stdout: collector('stdout'),
    stderr: collector('stderr'),
    env,
  });
  return { status, ...written };
}
