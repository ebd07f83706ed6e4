import type { Kind, Suite } from './suite';

export interface CaseFile {
  readonly suite: Suite;
  readonly path: string;
  /** The path without the draft's folder, the same in every draft: `optional/format/uri.json`, `output/type.json`. */
  readonly name: string;
  readonly kind: Kind;
  /** The folder of the draft or dialect that it is for; undefined if it is for all. */
  readonly folder: string | undefined;
}

const REMOTES = 'http://localhost:1234/';

function classify(path: string): Pick<CaseFile, 'name' | 'kind' | 'folder'> | undefined {
  const [, annotations] = /^annotations\/tests\/(.+)/.exec(path) ?? [];
  if (annotations) return { name: `annotations/${annotations}`, kind: 'annotation', folder: undefined };
  const [, draft, output] = /^output-tests\/(?:([^/]+)\/)?content\/(.+)/.exec(path) ?? [];
  if (output) return { name: `output/${output}`, kind: 'output', folder: draft };
  const [, folder, name] = /^tests\/(?:(?!optional\/)([^/]+)\/)?(.+)/.exec(path) ?? [];
  if (!name) return undefined;
  // In v1 formats are required, and their cases have left `optional`.
  if (name.startsWith('optional/format/') || (folder === 'v1' && name.startsWith('format/')))
    return { name, kind: 'format', folder };
  return { name, kind: /^(optional|proposals)\//.test(name) ? 'optional' : 'required', folder };
}

export function caseFilesOf(suite: Suite): CaseFile[] {
  return Object.keys(suite.files).flatMap((path) => {
    const place = classify(path);
    return place ? [{ suite, path, ...place }] : [];
  });
}

/** The cases know the suite's `remotes` as the files of a local server. None is started. */
export function remoteAt({ files }: Suite, uri: string): unknown {
  return uri.startsWith(REMOTES) ? files[`remotes/${uri.slice(REMOTES.length)}`] : undefined;
}

/** The specification's schema for output, which the expectations of output cases refer to. */
export function outputSchemaFor({ suite, folder }: CaseFile): unknown {
  return suite.files[`output-tests/${folder}/output-schema.json`];
}

/** `compatibility` is a comma list of `7` (that draft and later ones), `<=2019` and `=2020`. All must hold. */
export function isCompatible(compatibility: string | undefined, release: number | undefined): boolean {
  if (compatibility === undefined) return true;
  if (release === undefined) return false;
  return compatibility.split(/, ?/).every((condition) => {
    const bound = Number(condition.replace(/\D/g, ''));
    if (condition.startsWith('<=')) return release <= bound;
    return condition.startsWith('=') ? release === bound : release >= bound;
  });
}
