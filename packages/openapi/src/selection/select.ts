import type { Subschema } from '@polyschema/core';
import { addSelector, type Lookup, preview, type Scan, SchemaError, type Selection } from '@polyschema/core/lean';
import { lineageOf, wholeOf } from './lineage';
import { SelectionSteps } from './steps';
import { type Site, siteAt, TagFinder } from './tags';

function selectionAt(site: Site, lookup: Lookup): Selection | undefined {
  const tags = new TagFinder(site, lookup).find();
  if (!tags) return undefined;
  const candidates = new Set([...tags.byTag.values(), ...(tags.otherwise ? [tags.otherwise] : [])]);
  const extending = (base: Subschema) => (schema: Subschema) => lineageOf(schema, lookup).has(base);
  const lineages = new Set([...candidates].flatMap((candidate) => [...lineageOf(candidate, lookup)]));
  return {
    candidates,
    heirs: [...lineages]
      .filter((schema) => schema !== site.holder && wholeOf(schema) === schema && schema.parent !== site.holder)
      .filter(extending(site.holder)),
    plan: (context) => new SelectionSteps(site, tags, context).forAll(),
    planFor: (heir, rest, context) => new SelectionSteps(site, tags, context).forSome(extending(heir), rest),
  };
}

/** Serves the option `discriminator`. */
export function selectByTag(node: Subschema, scan: Scan): void {
  const { discriminator = 'hint' } = scan.catalog.settings;
  if (discriminator === 'hint') return;
  if (discriminator !== 'select')
    throw new SchemaError('invalid-option', `discriminator must be "hint" or "select", not ${preview(discriminator)}`);
  const site = siteAt(node);
  if (!site) return;
  addSelector(node, scan, {
    keyword: 'discriminator',
    replaces: site.choice ?? 'discriminator',
    criterion: site.propertyName,
    yields: !site.choice,
    select: (lookup) => selectionAt(site, lookup),
  });
}
