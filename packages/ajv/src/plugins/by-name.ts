// A keyword that is defined by `code` writes a part of Ajv's source text, and cannot run here. Those of the well-known
// plug-ins are recognised by their names.
import type { Built } from '../compile/rules';
import type { Site } from '../compile/site';
import { unsupported } from '../exceptions';
import type { CodeKeywordDefinition } from '../types';
import { buildErrorMessage } from './ajv-errors';
import { formatLimits } from './ajv-formats';
import { ajvKeywords } from './ajv-keywords';
import { ofDependants } from './dependants';

export type Served = Record<string, (site: Site, definition: CodeKeywordDefinition) => Built | undefined>;

const SERVED = new Map(
  Object.entries<Served[string]>({ ...formatLimits, ...ajvKeywords, ...ofDependants, errorMessage: buildErrorMessage }),
);

export function buildByName(site: Site, definition: CodeKeywordDefinition): Built | undefined {
  const build = SERVED.get(site.keyword);
  if (build) return build(site, definition);
  const what = `The keyword "${site.keyword}" at "${site.scope.errSchemaPath}", which is defined by "code",`;
  throw unsupported(what, 'Define it by "validate", "compile" or "macro".');
}
