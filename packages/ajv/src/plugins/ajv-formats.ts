import type { Built } from '../compile/rules';
import type { Site, Wording } from '../compile/site';
import { passes } from '../compile/verdicts';
import { COMPARISONS } from '../keywords/scalars';
import type { Loose } from '../types';
import type { Served } from './by-name';

/** The order is that of the format's own `compare`. A text that it cannot read is for `format` to report. */
function buildLimit(site: Site, comparison: keyof typeof COMPARISONS): Built | undefined {
  if (!site.opts.validateFormats) return undefined;
  const formats: Loose = site.scope.self.formats;
  const formatSite = site.sibling('format');
  formatSite.acceptDataReference();
  const named = formatSite.read ? undefined : formats[formatSite.value];
  if (!formatSite.read && (!named || named === true)) return undefined;
  if (named && typeof named.compare !== 'function')
    throw new Error(`"${site.keyword}": format "${formatSite.value}" does not define "compare" function`);

  function holds(format: Loose, text: string, limit: unknown): boolean {
    if (typeof limit !== 'string' || typeof format?.compare !== 'function') return false;
    const order = Number(format.compare(text, limit));
    return Number.isNaN(order) || COMPARISONS[comparison](order, 0);
  }
  const wording = (limit: unknown): Wording => [{ comparison, limit }, `should be ${comparison} ${limit}`];
  return {
    check(place, run) {
      const limit = site.read ? site.read(place, run) : site.value;
      const format = named ?? formats[formatSite.read?.(place, run)];
      if (limit !== undefined && !holds(format, place.value, limit)) site.fail(run, place, wording(limit));
    },
    translation: named && !site.read ? () => passes('string', (text) => holds(named, text, site.value)) : undefined,
  };
}

export const formatLimits: Served = {
  formatMaximum: (site) => buildLimit(site, '<='),
  formatMinimum: (site) => buildLimit(site, '>='),
  formatExclusiveMaximum: (site) => buildLimit(site, '<'),
  formatExclusiveMinimum: (site) => buildLimit(site, '>'),
};
