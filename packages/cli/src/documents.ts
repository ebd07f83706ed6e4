import { resolve } from 'node:path';
import { type OptionValues, UsageError } from './command';
import type { Config } from './config';
import { DocumentRun, type Job } from './document-run';
import type { judgingOptions } from './engine-options';
import { type Search, searchExcluding } from './files/search';
import { type inputOptions, readOptionsFrom, type verdictOptions } from './input-options';
import type { Io } from './io';
import { withoutFragment } from './locations';
import { forEachFile } from './operands';
import type { Project } from './project/project';
import { failureOf } from './report/finding';
import type { Report } from './report/report';
import { Schemas } from './schemas';

type Flags = OptionValues<typeof inputOptions & typeof judgingOptions & typeof verdictOptions>;

interface Invocation {
  readonly flags: Flags;
  readonly operands: readonly string[];
  readonly io: Io;
  readonly config: Config | undefined;
}

const isTemplate = (schema: string) => /\{\{.+\}\}/.test(schema);

async function projectOf(
  { flags: { schema, catalog = [] }, config }: Invocation,
  schemas: Schemas,
): Promise<Project | undefined> {
  if (schema === undefined ? !config && catalog.length === 0 : !isTemplate(schema)) return undefined;
  const { Project } = await import('./project/project');
  return schema === undefined ? Project.open(config, catalog, schemas) : Project.ofTemplate(schema);
}

async function searchOf({ flags, config }: Invocation, project: Project | undefined): Promise<Search> {
  const heedsGit = flags.gitignore ?? (project !== undefined && flags.schema === undefined);
  return {
    ...(await searchExcluding(flags.exclude)),
    gitIgnoreFrom: heedsGit ? (config?.folder ?? '.') : undefined,
    takesAny: flags.syntax !== undefined,
    alsoWants: project && ((path) => project.claims(path)),
  };
}

/** Runs a job on every document that the operands name, each with its schemas, and reports what is wrong. */
export async function judgeDocuments(invocation: Invocation, report: Report, job: Job): Promise<void> {
  const { flags, operands, io, config } = invocation;
  const { schema, catalog = [] } = flags;
  const isWholeProject =
    !job.isPrinter && operands.length === 0 && schema === undefined && (config !== undefined || catalog.length > 0);
  if (operands.length === 0 && !isWholeProject && io.stdin.isTTY) {
    throw new UsageError('Name the files to read, or pipe a document in');
  }
  const reading = readOptionsFrom(flags);
  const typed = schema === undefined ? [...catalog, ...(config?.rules.map((rule) => rule.schema) ?? [])] : [schema];
  let [run, project]: [DocumentRun?, Project?] = [];
  try {
    const schemas = await Schemas.from(flags, typed, io);
    project = await projectOf(invocation, schemas);
    const given = schema === undefined || project ? undefined : await schemas.openLocation(schema);
    const excuse = reading.yamlTags && (await import('./placeholders')).excusePlaceholders;
    const skipsUnknown = flags['skip-unknown'] === true;
    run = new DocumentRun({ io, report, job, reading, schemas, project, given, skipsUnknown, excuse });
  } catch (error) {
    if (error instanceof UsageError) throw error;
    return report.add(failureOf(error, schema ?? config?.file));
  }
  const search = await searchOf(invocation, project);
  let inputs = operands.length > 0 ? operands : ['-'];
  if (isWholeProject && project) inputs = await project.operands(search, report);
  await forEachFile(inputs, report, {
    search,
    except:
      project?.ownFiles ??
      [schema && withoutFragment(schema), config?.file].flatMap((file) => (file ? resolve(file) : [])),
    goesByPath: project !== undefined,
    isDone: () => run.isDone(),
    work: async (path) => (job.aroundFile ? job.aroundFile(path, () => run.readFile(path)) : run.readFile(path)),
  });
}
