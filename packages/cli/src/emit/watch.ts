import { setTimeout as pause } from 'node:timers/promises';
import { statsOf } from '../files/walk';

const PAUSE = 250;

function stateOf(files: Iterable<string>): string {
  const states = [...new Set(files)].map((file) => {
    const { ino, size, mtimeMs, ctimeMs } = statsOf(file) ?? {};
    return [file, ino, size, mtimeMs, ctimeMs];
  });
  return JSON.stringify(states);
}

/**
 * Does some work now and after each change to its inputs, until the process is ended. It asks the file system a few times
 * a second, since events are lost when an editor or Git replaces a folder, and on mounted drives.
 */
export async function repeatOnChange(
  inputs: () => Promise<Iterable<string>>,
  work: () => Promise<void>,
): Promise<never> {
  for (let last: string | undefined; ; await pause(PAUSE)) {
    // It is taken before the work, so a change during the work is seen next time.
    const state = stateOf(await inputs());
    if (state !== last) await work();
    last = state;
  }
}
