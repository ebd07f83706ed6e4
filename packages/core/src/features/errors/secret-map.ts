import { referencedPlans } from '../../kernel/plan/link';
import type { Plan } from '../../kernel/plan/plan';
import { isReachable, type Search } from '../../kernel/plan/reaches';
import { isSchemaPlan, type SchemaPlan, someDocumentOf } from '../../kernel/plan/schema-plan';
import { remember } from '../../kernel/plan/store';
import type { SchemaNode } from '../../kernel/schema/node';
import { unlessBroken } from '../../kernel/schema/resolve';
import { scanUndeclared } from '../../kernel/schema/scanner';
import { valueAt } from '../../kernel/values/pointer';
import { type Application, applicationInPlace, applicationOf } from '../walking/applicable';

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

/** What makes a secret: the keywords for one mode, and any member of this `name` that is true. */
export interface Marking {
  readonly onlyFor: 'read' | 'write';
  readonly name: string | undefined;
}

/** The maps that an emitted module carries. Its store has this among its facts, under `'stored maps'`. */
export type StoredMaps = (onlyFor: Marking['onlyFor']) => SecretMap | undefined;

const SECRETS: Search<SchemaSecretMap> = {
  isFoundIn: ({ isSecret }) => isSecret,
  below: ({ applications }) => applications.map(({ node }) => node),
  answerFor: ({ knownHasSecrets }) => knownHasSecrets,
  keep(map, answer) {
    map.knownHasSecrets = answer;
  },
};

class SchemaSecretMap implements SecretMap {
  readonly isSecret: boolean;
  knownHasSecrets: boolean | undefined = undefined;
  private knownApplications: Application<SchemaSecretMap>[] | undefined = undefined;

  constructor(
    private readonly plan: SchemaPlan,
    private readonly marking: Marking,
  ) {
    const { keywords, schema } = plan.origin;
    const { onlyFor, name } = marking;
    this.isSecret =
      keywords.some(({ keyword, value }) => keyword.onlyFor === onlyFor && value === true) ||
      (name !== undefined && valueAt(schema, [name]) === true);
  }

  get hasSecrets(): boolean {
    return this.knownHasSecrets ?? isReachable<SchemaSecretMap>(this, SECRETS);
  }

  get applications(): readonly Application<SchemaSecretMap>[] {
    this.knownApplications ??= this.findApplications();
    return this.knownApplications;
  }

  private findApplications(): Application<SchemaSecretMap>[] {
    const { plan, marking } = this;
    const node = plan.origin;
    const mapAt = (child: SchemaNode) => mapOf(plan.planOf(child), marking);
    const applications = referencedPlans(plan).map((target) => applicationInPlace(mapOf(target, marking)));
    for (const child of node.children) {
      const target = child.isExpansion ? 'self' : (child.keyword?.subschemas?.target ?? 'part');
      const isUsable = target !== 'matchingMembers' || !node.problems;
      if (target === 'condition' || target === 'negation') applications.push(applicationInPlace(mapAt(child)));
      else if (target !== 'none') applications.push(applicationOf(child, isUsable ? target : 'part', mapAt(child)));
    }
    const siblings = hiddenSiblings(plan);
    return siblings ? [...applications, applicationInPlace(mapOf(siblings, marking))] : applications;
  }
}

/** The keywords that a reference hides, as a schema of their own. */
function hiddenSiblings({ origin: node, store: planner }: SchemaPlan): SchemaPlan | undefined {
  const { hiddenBy, keywords, document } = node;
  if (!hiddenBy || !document.hidesSubschemas) return undefined;
  const hidden = keywords.flatMap(({ keyword: { name, expand, subschemas }, value }) =>
    expand || (subschemas && subschemas.target !== 'none') ? [[name, value]] : [],
  );
  if (hidden.length === 0) return undefined;
  // What is ignored need not work.
  return unlessBroken(() => planner.planOf(scanUndeclared(planner.registry, node, [], Object.fromEntries(hidden))));
}

export function mapOf(plan: SchemaPlan, marking: Marking): SchemaSecretMap {
  return remember(`secret map ${marking.onlyFor} ${marking.name}`, [plan], () => new SchemaSecretMap(plan, marking));
}

/** Undefined for a schema without write-only data, which most are. Or the same for read-only data. */
export function secretMapOf(root: Plan, onlyFor: Marking['onlyFor'] = 'write'): SecretMap | undefined {
  return remember(`secrets ${onlyFor}`, [root], () => {
    if (!isSchemaPlan(root)) return (root.store.facts.get('stored maps') as StoredMaps)(onlyFor);
    const map = mapOf(root, { onlyFor, name: undefined });
    if (onlyFor === 'read' || root.origin.document.hasSecrets) return map;
    const mayHaveSome = someDocumentOf(root, ({ hasSecrets, hidesSubschemas }) => hasSecrets || hidesSubschemas);
    return mayHaveSome && map.hasSecrets ? map : undefined;
  });
}
