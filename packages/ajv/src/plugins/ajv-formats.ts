// `formatMinimum` and its kin, as ajv-formats defines them and as schema-utils does.
import type { Built } from '../compile/rules';
import type { Site, Wording } from '../compile/site';
import { passes } from '../compile/verdicts';
import { COMPARISONS } from '../keywords/scalars';
import type { CodeKeywordDefinition, Loose } from '../types';
import type { Reader } from '../walk/data-reference';
import type { Served } from './by-name';

function readerOf(site: Site): Reader {
  site.acceptDataReference();
  return site.read ?? (() => site.value);
}

/** schema-utils also takes a boolean for an exclusive limit, which then says how the inclusive one is meant. */
function limitReader(site: Site, takesFlags: boolean): Reader {
  const own = readerOf(site);
  if (!takesFlags) return own;
  const isExclusive = site.keyword.includes('Exclusive');
  const other = readerOf(
    site.sibling(`format${isExclusive ? '' : 'Exclusive'}${site.keyword.slice(-'Minimum'.length)}`),
  );
  return (place, run) => {
    const value = own(place, run);
    if (!isExclusive) return other(place, run) === true ? undefined : value;
    return value === true ? other(place, run) : value === false ? undefined : value;
  };
}

/** The order is that of the format's own `compare`. A text that it cannot read is for `format` to report. */
function buildLimit(
  site: Site,
  { schemaType = [] }: CodeKeywordDefinition,
  comparison: keyof typeof COMPARISONS,
): Built | undefined {
  if (!site.opts.validateFormats) return undefined;
  const formats: Loose = site.scope.self.formats;
  const formatSite = site.sibling('format');
  const readFormat = readerOf(formatSite);
  const named = formatSite.read ? undefined : formats[formatSite.value];
  if (!formatSite.read && (!named || named === true)) return undefined;
  if (named && typeof named.compare !== 'function')
    throw new Error(`"${site.keyword}": format "${formatSite.value}" does not define "compare" function`);
  const isOfSchemaUtils = schemaType.length > 1;
  const readLimit = limitReader(site, isOfSchemaUtils);

  function holds(format: Loose, text: string, limit: unknown): boolean {
    if (typeof limit !== 'string' && !(isOfSchemaUtils && typeof limit === 'number')) return false;
    if (typeof format?.compare !== 'function') return isOfSchemaUtils && (format === undefined || format === true);
    const order = Number(format.compare(text, limit));
    return Number.isNaN(order) || COMPARISONS[comparison](order, 0);
  }
  const wording = (limit: unknown): Wording => [{ comparison, limit }, `should be ${comparison} ${limit}`];
  const isFixed = named && !site.read && !isOfSchemaUtils;
  return {
    check(place, run) {
      const limit = readLimit(place, run);
      if (limit !== undefined && !holds(named ?? formats[readFormat(place, run)], place.value, limit))
        site.fail(run, place, wording(limit));
    },
    translation: isFixed ? () => passes('string', (text) => holds(named, text, site.value)) : undefined,
  };
}

export const formatLimits: Served = {
  formatMaximum: (site, definition) => buildLimit(site, definition, '<='),
  formatMinimum: (site, definition) => buildLimit(site, definition, '>='),
  formatExclusiveMaximum: (site, definition) => buildLimit(site, definition, '<'),
  formatExclusiveMinimum: (site, definition) => buildLimit(site, definition, '>'),
};
