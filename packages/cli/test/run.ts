import { readFileSync } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import { main } from '@polyschema/cli';

export { inFolder, redirectTo, serve } from '../../node/test/helpers';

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

export const reportOf = async (args, options) => JSON.parse((await run(`${args} --format json`, options)).stdout);
export const textOf = (file) => readFileSync(file, 'utf8');
