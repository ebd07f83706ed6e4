// Which tag selects which schema.
import type { Subschema } from '@polyschema/core';
import { type Lookup, valueAt } from '@polyschema/core/lean';
import { type Discriminator, lastWordOf } from '../keywords/discriminator';
import { entriesOf } from '../members';
import { dialectUriOf, URI_30, URI_31 } from '../versions';
import { lineageOf, referenceIn, wholeOf } from './lineage';
import { type Named, namedSchemas } from './names';

/** A discriminator in its place. */
export interface Site extends Discriminator {
  readonly holder: Subschema;
  /** The keyword of the choice beside it. */
  readonly choice: string | undefined;
}

export interface Tags {
  readonly byTag: ReadonlyMap<string, Subschema>;
  /** For an object whose tag is missing or unknown. */
  readonly otherwise?: Subschema;
  /** Whether they tell the branches of the choice apart, and so take its place. */
  readonly replaceChoice?: boolean;
}

export function siteAt(holder: Subschema): Site | undefined {
  const inForce = (name: string) => holder.keywords.find((use) => use.keyword.name === name && use.isInForce);
  const value = inForce('discriminator')?.value;
  // In Swagger 2.0 it is just the name.
  const propertyName = typeof value === 'string' ? value : valueAt(value, ['propertyName']);
  if (typeof propertyName !== 'string') return undefined;
  const version = dialectUriOf(holder.document.root.schema) ?? holder.dialect.uri;
  return {
    holder,
    propertyName,
    choice: ['oneOf', 'anyOf'].find(inForce),
    mapping: valueAt(value, ['mapping']) as Site['mapping'],
    defaultMapping: version === URI_30 || version === URI_31 ? undefined : valueAt(value, ['defaultMapping']),
  };
}

/** The strings that a schema lists for a member. */
function constantsFor(member: string, { schema }: Subschema): string[] {
  const listed = (keyword: string) => valueAt(schema, ['properties', member, keyword]);
  return [listed('const') ?? listed('enum')].flat().filter((value) => typeof value === 'string');
}

/** Of two entries with one name, the first counts. */
function tableOf(entries: readonly Named[]): Map<string, Subschema> {
  const table = new Map<string, Subschema>();
  for (const [name, schema] of entries) if (!table.has(name)) table.set(name, schema);
  return table;
}

export class TagFinder {
  private readonly named: readonly Named[];
  private readonly byName: ReadonlyMap<string, Subschema>;

  constructor(
    private readonly site: Site,
    private readonly lookup: Lookup,
  ) {
    this.named = namedSchemas(site.holder, lookup);
    this.byName = tableOf(this.named);
  }

  /** Undefined if there is nothing to select from. */
  find(): Tags | undefined {
    return this.ofBranches() ?? (this.leavesItToAncestor() ? undefined : this.ofHeirs());
  }

  private ofBranches(): Tags | undefined {
    const { holder, choice, propertyName } = this.site;
    const branches = holder.children.filter(({ path }) => choice !== undefined && path[0] === choice);
    if (branches.length === 0) return undefined;
    const branchFor = new Map(branches.map((branch) => [this.referencedBy(branch) ?? branch, branch]));
    const components = this.named.flatMap(([name, schema]) => {
      const branch = branchFor.get(schema) ?? branchFor.get(this.referencedBy(schema) ?? schema);
      return branch ? [[name, branch] as const] : [];
    });
    const others = branches.flatMap((branch) => {
      if (components.some(([, named]) => named === branch)) return [];
      const reference = referenceIn(branch);
      const names = reference === undefined ? constantsFor(propertyName, branch) : [lastWordOf(reference)];
      return names.map((name) => [name, branch] as const);
    });
    const implicit = tableOf([...components, ...others]);
    // A branch may wrap the reference in an `allOf`, to say more.
    const wraps = (branch: Subschema, target: Subschema) =>
      branch.children.some((part) => part.path[0] === 'allOf' && this.referencedBy(part) === target);
    const { byTag, otherwise } = this.withMapping(implicit, (name) => {
      const target = implicit.get(name) ?? this.target(name);
      return target && (branchFor.get(target) ?? branches.find((branch) => wraps(branch, target)) ?? target);
    });
    const mapsToBranch = [...byTag.values(), otherwise].some((target) => target?.parent === holder);
    if (implicit.size === 0 && !mapsToBranch) return undefined;
    return { byTag: this.refined(byTag), otherwise, replaceChoice: true };
  }

  /** Where a tag picks a parent that tells its heirs apart by the same member, it picks the heir. */
  private refined(byTag: ReadonlyMap<string, Subschema>): Map<string, Subschema> {
    const heirsOf = new Map<Subschema, Tags | undefined>();
    const heirFor = (tag: string, target: Subschema) => {
      const schema = this.referencedBy(target);
      const parent = schema && this.sitesIn(schema).find(({ holder, choice }) => !choice && wholeOf(holder) === schema);
      if (parent && !heirsOf.has(schema)) heirsOf.set(schema, new TagFinder(parent, this.lookup).ofHeirs());
      const heir = schema && heirsOf.get(schema)?.byTag.get(tag);
      return heir === schema ? undefined : heir;
    };
    return new Map([...byTag].map(([tag, target]) => [tag, heirFor(tag, target) ?? target]));
  }

  /** A family has one table of tags, which is that of its topmost discriminator. */
  private leavesItToAncestor(): boolean {
    const { holder } = this.site;
    const whole = wholeOf(holder);
    const isAncestor = (other: Site) => !other.choice && !this.extends(wholeOf(other.holder), holder);
    return this.sitesIn(whole).some(isAncestor) && this.named.some(([, schema]) => this.extends(schema, whole));
  }

  private ofHeirs(): Tags | undefined {
    const { holder } = this.site;
    const family = this.named.filter(([, schema]) => this.extends(schema, holder));
    const { byTag, otherwise } = this.withMapping(tableOf(family), (name) => this.target(name));
    const sites = new Map(family.flatMap(([, heir]) => this.sitesIn(heir)).map((site) => [site.holder, site]));
    sites.delete(holder);
    for (const site of sites.values()) {
      for (const [tag, name] of entriesOf(site.mapping)) {
        const target = typeof name === 'string' && (this.byName.get(name) ?? this.lookup.find(name, site.holder));
        if (target && this.extends(target, byTag.get(tag) ?? holder)) byTag.set(tag, target);
      }
    }
    const isAlone = byTag.size < 2 && entriesOf(this.site.mapping).length === 0 && !otherwise;
    return isAlone && [...byTag.values()].every((schema) => this.standsFor(schema)) ? undefined : { byTag, otherwise };
  }

  private withMapping(implicit: ReadonlyMap<string, Subschema>, find: (name: string) => Subschema | undefined) {
    const { mapping, defaultMapping } = this.site;
    const mapped = entriesOf(mapping).flatMap(([tag, name]) => {
      const target = typeof name === 'string' && find(name);
      return target ? [[tag, target] as const] : [];
    });
    const otherwise = typeof defaultMapping === 'string' ? find(defaultMapping) : undefined;
    return { byTag: tableOf([...mapped, ...implicit]), otherwise };
  }

  private target(nameOrReference: string): Subschema | undefined {
    return this.byName.get(nameOrReference) ?? this.lookup.expect(nameOrReference, this.site.holder);
  }

  /** The discriminators on the same member in a schema and in what it extends. */
  private sitesIn(schema: Subschema): Site[] {
    const sites = [...lineageOf(schema, this.lookup)].flatMap((node) => siteAt(node) ?? []);
    return sites.filter(({ propertyName }) => propertyName === this.site.propertyName);
  }

  private standsFor(schema: Subschema): boolean {
    return [schema, this.referencedBy(schema)].includes(wholeOf(this.site.holder));
  }

  private extends(schema: Subschema, base: Subschema): boolean {
    return lineageOf(schema, this.lookup).has(base);
  }

  private referencedBy(schema: Subschema): Subschema | undefined {
    const reference = referenceIn(schema);
    return reference === undefined ? undefined : this.lookup.find(reference, schema);
  }
}
