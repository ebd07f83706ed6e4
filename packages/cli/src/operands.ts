import { resolve } from 'node:path';
import { expand } from './files';
import { failureOf } from './report/finding';
import type { Report } from './report/report';

interface FileWork {
  /** A file that folders and globs leave out. */
  except?: string;
  isDone?: () => boolean;
  work(file: string): Promise<void>;
}

export const STDIN_NAME = '<stdin>';

/** Works on each file that the operands name, once. Whatever goes wrong with one is reported, and the others go on. */
export async function forEachFile(operands: readonly string[], report: Report, { except, isDone, work }: FileWork) {
  const seen = new Set<string>();
  const failing = (file: string, error: unknown) => report.add(failureOf(error, file));
  for (const operand of operands) {
    const found = await expand(operand).catch(async (error) => {
      await report.inFile(operand, async () => failing(operand, error));
      return [];
    });
    for (const file of found?.filter((path) => resolve(path) !== except) ?? [operand]) {
      if (isDone?.()) return;
      if (seen.size === seen.add(resolve(file)).size) continue;
      const name = file === '-' ? STDIN_NAME : file;
      await report.inFile(name, () => work(file).catch((error) => failing(name, error)));
    }
  }
}
