import { SchemaError } from '../base/exceptions';
import { groupBy } from '../base/group-by';
import { type Application, applicationOf, inPlace } from '../schema/applicable';
import type { SchemaNode } from '../schema/node';
import { Scanner } from '../schema/scanner';
import { referencedPlans } from './link';
import type { SchemaPlan } from './schema-plan';
import { remember } from './store';

/**
 * A schema as far as it tells where write-only values lie. That is wider than what it applies: a mark counts under a
 * condition, a negation or a keyword that is ignored, since its author wants the value kept out of errors all the same.
 */
export interface SecretMap {
  readonly isSecret: boolean;
  /** Whether a secret is marked in it or anywhere below it. */
  readonly hasSecrets: boolean;
  readonly applications: readonly Application<SecretMap>[];
}

class SchemaSecretMap implements SecretMap {
  private knownApplications: Application<SchemaSecretMap>[] | undefined = undefined;
  private knownHasSecrets: boolean | undefined = undefined;

  constructor(private readonly plan: SchemaPlan) {}

  get isSecret(): boolean {
    return this.plan.node.isSecret;
  }

  get hasSecrets(): boolean {
    if (this.knownHasSecrets === undefined) {
      const open = new Set<SchemaSecretMap>([this]);
      for (const map of open)
        for (const { node } of map.applications) if (node.knownHasSecrets === undefined) open.add(node);
      const parents = groupBy(
        [...open].flatMap((parent) => parent.applications.map(({ node }) => ({ parent, node }))),
        ({ node }) => node,
      );
      const found = new Set([...open, ...parents.keys()].filter((map) => map.knownHasSecrets ?? map.isSecret));
      for (const map of found) for (const { parent } of parents.get(map) ?? []) found.add(parent);
      for (const map of open) map.knownHasSecrets = found.has(map);
    }
    return this.knownHasSecrets as boolean;
  }

  get applications(): readonly Application<SchemaSecretMap>[] {
    this.knownApplications ??= this.findApplications();
    return this.knownApplications;
  }

  private findApplications(): Application<SchemaSecretMap>[] {
    const { node, planner, scope } = this.plan;
    const mapAt = (child: SchemaNode) => mapOf(planner.planOf(child, scope));
    const applications = referencedPlans(this.plan).map((target) => inPlace(mapOf(target)));
    for (const child of node.children) {
      const target = child.isExpansion ? 'self' : (child.keyword?.subschemas?.target ?? 'part');
      const isUsable = target !== 'matchingMembers' || !node.problems;
      if (target === 'condition' || target === 'negation') applications.push(inPlace(mapAt(child)));
      else if (target !== 'none') applications.push(applicationOf(child, isUsable ? target : 'part', mapAt(child)));
    }
    const siblings = hiddenSiblings(this.plan);
    return siblings ? [...applications, inPlace(mapOf(siblings))] : applications;
  }
}

/** The keywords that a reference hides, as a schema of their own. */
function hiddenSiblings({ node, planner }: SchemaPlan): SchemaPlan | undefined {
  const { hiddenBy, dialect, schema, document } = node;
  if (!hiddenBy || !document.hidesSubschemas) return undefined;
  const hidden = Object.entries(schema).filter(([name]) => {
    const keyword = dialect.keywords.get(name);
    return keyword?.expand || (keyword?.subschemas && keyword.subschemas.target !== 'none');
  });
  if (hidden.length === 0) return undefined;
  try {
    return planner.planOf(Scanner.scanUndeclared(planner.registry, node, [], Object.fromEntries(hidden)));
  } catch (error) {
    // What is ignored need not work.
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}

function mapOf(plan: SchemaPlan): SchemaSecretMap {
  return remember('secret map', [plan], () => new SchemaSecretMap(plan));
}

/** Undefined for a schema without write-only data, which most are. */
export function secretMapOf(root: SchemaPlan): SecretMap | undefined {
  const { planner, node } = root;
  if (!planner.mayHaveSecrets && !planner.shared?.mayHaveSecrets) return undefined;
  const map = mapOf(root);
  return node.document.hasSecrets || map.hasSecrets ? map : undefined;
}
