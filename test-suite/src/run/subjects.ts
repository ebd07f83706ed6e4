import { type Dialect, type EngineOptions, mergeOptions } from '@polyschema/core';
import { type Draft, drafts } from '@polyschema/dialects';
import { ConformanceError } from '../suite/suite';

const DRAFTS: readonly Draft[] = Object.values(drafts);

/** A dialect under test. */
export interface Subject {
  readonly name: string;
  readonly dialect: Dialect;
  /** The draft whose cases it is held to, if there is one. */
  readonly draft: Draft | undefined;
  readonly options: EngineOptions;
  /** Whether it is left out for a suite that has no folder for its draft. */
  readonly needsOwnFolder?: boolean;
}

export function withDrafts(options: EngineOptions | undefined): EngineOptions {
  return mergeOptions({ dialects: DRAFTS.map(({ dialect }) => dialect) }, options);
}

/** A dialect inherits the meta-schemas of the one that it extends, and so gives its draft away. */
function draftBehind({ uri, metaSchemas }: Dialect): Draft | undefined {
  const known = [uri, ...Object.keys(metaSchemas)].map(withoutHash);
  return DRAFTS.findLast(({ dialect }) => known.includes(withoutHash(dialect.uri)));
}

export function withoutHash(uri: string): string {
  return uri.replace(/#$/, '');
}

/** Whether a folder of cases belongs to any draft, or to one of these subjects. */
export function isKnownFolder(folder: string, subjects: readonly Subject[]): boolean {
  return DRAFTS.some((draft) => draft.folder === folder) || subjects.some(({ dialect }) => dialect.name === folder);
}

/** Takes `7`, `07`, `draft7` and `draft-07`; `2020`, `2020-12` and `draft2020-12`; `v1`; or the URI. */
function draftNamed(name: string): Draft | undefined {
  const release = Number(/^(?:draft[-/]?)?(\d+)(?:-09|-12)?$/i.exec(name)?.[1]);
  return DRAFTS.find(
    (draft) =>
      draft.release === release ||
      draft.folder === name.toLowerCase() ||
      withoutHash(draft.dialect.uri) === withoutHash(name),
  );
}

/** The dialects that the options bring, or else all drafts; narrowed down to `names` if there are any. */
export function subjectsOf(given: EngineOptions | undefined, names: readonly string[] | undefined): Subject[] {
  const options = withDrafts(given);
  const own = (options.dialects ?? []).slice(DRAFTS.length);
  const { defaultDialect } = options;
  if (typeof defaultDialect === 'object' && !options.dialects?.includes(defaultDialect)) own.push(defaultDialect);

  const plain = (draft: Draft): Subject => ({
    name: draft.folder,
    dialect: draft.dialect,
    draft,
    options: mergeOptions(options, { dialects: own, defaultDialect: draft.dialect }),
  });

  function custom(dialect: Dialect, draft = draftBehind(dialect)): Subject {
    // Many cases name their draft in `$schema`, so the dialect answers to that URI as well.
    const standIns = draft ? [{ ...dialect, uri: draft.dialect.uri }] : [];
    const name = draft ? `${dialect.name} (${draft.folder})` : dialect.name;
    return { name, dialect, draft, options: mergeOptions(options, { dialects: standIns, defaultDialect: dialect }) };
  }

  function named(name: string): Subject[] {
    const dialect = own.find((candidate) => candidate.name === name || candidate.uri === name);
    if (dialect) return [custom(dialect)];
    const draft = draftNamed(name);
    if (!draft) {
      const known = [...DRAFTS.map(({ folder }) => folder), ...own.map((candidate) => candidate.name)];
      throw new ConformanceError(`Unknown draft "${name}". Known drafts: ${known.join(', ')}`);
    }
    const heirs = own.filter((candidate) => (draftBehind(candidate) ?? draft) === draft);
    return heirs.length > 0 ? heirs.map((heir) => custom(heir, draft)) : [plain(draft)];
  }

  // Cases that name no draft are taken to be for drafts 4 to 2020-12, whose common keywords agree.
  const unasked = (draft: Draft) => ({ ...plain(draft), needsOwnFolder: draft.release < 4 || draft.release > 2020 });
  if (!names?.length) return own.length > 0 ? own.map((dialect) => custom(dialect)) : DRAFTS.map(unasked);
  return [...new Map(names.flatMap(named).map((subject) => [subject.name, subject])).values()];
}
