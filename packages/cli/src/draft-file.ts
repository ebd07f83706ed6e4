import { closeSync, mkdirSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { cannotWrite } from './io';

/** A file that is written bit by bit, and takes the place of its target only when it is whole. */
export class DraftFile {
  private readonly descriptor: number;
  private readonly target: string;
  private readonly path: string;

  constructor(file: string) {
    try {
      mkdirSync(dirname(file), { recursive: true });
      const stats = statSync(file, { throwIfNoEntry: false });
      this.target = stats?.isFile() ? realpathSync(file) : file;
      // A device or a pipe cannot be replaced.
      this.path = stats && !stats.isFile() ? file : `${this.target}.${process.pid}.tmp`;
      this.descriptor = openSync(this.path, 'w', stats?.mode);
    } catch (cause) {
      throw cannotWrite(file, cause);
    }
  }

  write(text: string): void {
    writeFileSync(this.descriptor, text);
  }

  close(keep: boolean): void {
    closeSync(this.descriptor);
    if (this.path === this.target) return;
    if (keep) renameSync(this.path, this.target);
    else rmSync(this.path);
  }
}
