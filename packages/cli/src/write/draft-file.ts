import { closeSync, mkdirSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { cannotWrite } from '../io';

const BATCH_BYTES = 2 ** 20;

/** A file that is written bit by bit, and takes the place of its target only when it is whole. A `.gz` is compressed. */
export class DraftFile {
  private readonly descriptor: number;
  private readonly target: string;
  private readonly path: string;
  private batch: Buffer[] = [];
  private batchBytes = 0;

  constructor(private readonly file: string) {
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

  write(content: string | Buffer): void {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    this.batch.push(bytes);
    this.batchBytes += bytes.length;
    if (this.batchBytes >= BATCH_BYTES) this.flush();
  }

  /** A gzip file may be several, one after the other. */
  private flush(): void {
    const bytes = Buffer.concat(this.batch);
    [this.batch, this.batchBytes] = [[], 0];
    writeFileSync(this.descriptor, /\.gz$/i.test(this.file) ? gzipSync(bytes) : bytes);
  }

  close(keep: boolean): void {
    let isWritten = false;
    try {
      if (keep || this.path === this.target) this.flush();
      isWritten = keep;
    } catch (cause) {
      throw cannotWrite(this.file, cause);
    } finally {
      this.finish(isWritten);
    }
  }

  private finish(keep: boolean): void {
    closeSync(this.descriptor);
    if (this.path === this.target) return;
    if (keep) renameSync(this.path, this.target);
    else rmSync(this.path);
  }
}

/** Writes a file so that a failure leaves what was there. */
export function writeWhole(file: string, content: string | Buffer): void {
  const draft = new DraftFile(file);
  let isWhole = false;
  try {
    draft.write(content);
    isWhole = true;
  } finally {
    draft.close(isWhole);
  }
}
