import { relative, resolve } from 'node:path';
import type { Config } from '../config';
import { foldersUpFrom } from '../files/repository';
import { filesOf, type Search } from '../files/search';
import { statsOf } from '../files/walk';
import { withoutFragment } from '../locations';
import type { Report } from '../report/report';
import type { Schemas } from '../schemas';
import { Catalogs } from './catalog';
import { Rule } from './rules';

/** The rules and catalogs that say which schema is for which file. */
export class Project {
  private constructor(
    readonly rules: readonly Rule[],
    readonly catalogs: Catalogs | undefined,
    private readonly config: Config | undefined,
  ) {}

  static async open(config: Config | undefined, catalogs: readonly string[], schemas: Schemas): Promise<Project> {
    const folder = config?.folder ?? '.';
    const { folders, isRepository } = foldersUpFrom(folder);
    const root = isRepository ? (folders.at(-1) as string) : folder;
    const rules = config?.rules.map((rule) => new Rule(rule, folder)) ?? [];
    return new Project(rules, catalogs.length > 0 ? await Catalogs.load(catalogs, schemas, root) : undefined, config);
  }

  /** For a `--schema` that has members of the documents in it. */
  static ofTemplate(schema: string): Project {
    return new Project([new Rule({ schema, files: [] }, '.')], undefined, undefined);
  }

  /** Whether a file's name gives it a schema. */
  claims(path: string): boolean {
    return (
      this.rules.some((rule) => rule.patterns.length > 0 && rule.isForFile(path)) ||
      Boolean(this.catalogs?.entriesFor(path).length)
    );
  }

  /** The project's own files, which are no data: the configuration, and the schemas that it names. */
  get ownFiles(): string[] {
    const schemas = this.rules.map(({ folder, written }) => resolve(folder, withoutFragment(written.schema)));
    return this.config ? [...schemas, resolve(this.config.file)] : schemas;
  }

  /** The operands for a run over the whole project. The files that it leaves out are counted as skipped. */
  async operands(search: Search, report: Report): Promise<string[]> {
    const { config, rules, catalogs, ownFiles } = this;
    const folder = config?.folder ?? '.';
    if (rules.length === 0 && !catalogs) return config?.files.length ? [...config.files] : [folder];
    const isData = (path: string) => !ownFiles.includes(resolve(path));
    const claimed: string[] = [];
    for (const rule of rules) {
      for (const pattern of rule.patterns) {
        const found = (await filesOf(pattern, search)) ?? (statsOf(pattern) ? [pattern] : []);
        for (const path of found) if (rule.isForFile(path) && isData(path)) claimed.push(path);
        if (found.length > 0) continue;
        const message = `No file matches ${pattern}, which is listed for ${rule.written.schema}`;
        report.add({ severity: 'warning', code: 'unmatched-pattern', message, file: config?.file });
      }
    }
    const listed = config?.files ?? [];
    const taken = new Set(claimed.map((path) => resolve(path)));
    for (const operand of listed)
      for (const path of (await filesOf(operand, search)) ?? [operand]) taken.add(resolve(path));
    for (const path of (await filesOf(folder, search)) ?? []) {
      if (taken.has(resolve(path)) || !isData(path)) continue;
      // What is no file is a folder that could not be listed, or a link that leads nowhere.
      if (listed.length === 0 && catalogs && (this.claims(path) || statsOf(path)?.isDirectory())) claimed.push(path);
      else report.skipFile(relative('', path), 'no-schema');
    }
    return [...claimed.map((path) => relative('', path)).sort(), ...listed];
  }
}
