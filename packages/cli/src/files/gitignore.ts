import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ignore from 'ignore';
import { wayFrom } from './globs';
import { foldersUpFrom } from './repository';

/** A line of the `.gitignore` in a folder, as the one at the top would say it. */
function fromTop(line: string, folder: string): string {
  if (folder === '' || /^(?:#|\s*$)/.test(line)) return line;
  const [, negation, pattern = ''] = /^(!?)(.*)$/s.exec(line) ?? [];
  const isAnchored = /\/./.test(pattern.trimEnd());
  const prefix = folder.replace(/[\\*?[\]]/g, '\\$&');
  return `${negation}/${prefix}/${isAnchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
}

/** What git ignores under a folder. A walk calls `enter` for each folder before it asks of what is in there. */
export class GitIgnore {
  private readonly rules = ignore({ ignorecase: false, allowRelativePaths: true });
  private readonly top: string;

  /** Outside a repository the files count from `project`, or else from `start`. */
  constructor(start: string, project: string) {
    const { folders, isRepository } = foldersUpFrom(start);
    const above = isRepository ? folders : folders.slice(0, Math.max(folders.indexOf(resolve(project)), 0) + 1);
    this.top = above.at(-1) as string;
    this.read(join(this.top, '.git', 'info', 'exclude'), '');
    for (const folder of above.slice(1).reverse()) this.enter(folder);
  }

  enter(folder: string): void {
    this.read(join(folder, '.gitignore'), wayFrom(this.top, folder) ?? '');
  }

  ignores(path: string, isFolder: boolean): boolean {
    const way = wayFrom(this.top, path);
    return Boolean(way) && this.rules.ignores(isFolder ? `${way}/` : (way as string));
  }

  private read(file: string, folder: string): void {
    let text: string;
    try {
      text = readFileSync(file, 'utf8');
    } catch {
      // Most folders have none.
      return;
    }
    const lines = text.replace(/^\ufeff/, '').split(/\r?\n/);
    this.rules.add(lines.map((line) => fromTop(line, folder)));
  }
}
