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
    private readonly mark: string | undefined,
  ) {
    const { isSecret, schema } = plan.origin;
    this.isSecret = isSecret || (mark !== undefined && valueAt(schema, [mark]) === true);
  }

  get hasSecrets(): boolean {
    return this.knownHasSecrets ?? isReachable<SchemaSecretMap>(this, SECRETS);
  }

  get applications(): readonly Application<SchemaSecretMap>[] {
    this.knownApplications ??= this.findApplications();
    return this.knownApplications;
  }

  private findApplications(): Application<SchemaSecretMap>[] {
    const { plan, mark } = this;
    const node = plan.origin;
    const mapAt = (child: SchemaNode) => mapOf(plan.planOf(child), mark);
    const applications = referencedPlans(plan).map((target) => applicationInPlace(mapOf(target, mark)));
    for (const child of node.children) {
      const target = child.isExpansion ? 'self' : (child.keyword?.subschemas?.target ?? 'part');
      const isUsable = target !== 'matchingMembers' || !node.problems;
      if (target === 'condition' || target === 'negation') applications.push(applicationInPlace(mapAt(child)));
      else if (target !== 'none') applications.push(applicationOf(child, isUsable ? target : 'part', mapAt(child)));
    }
    const siblings = hiddenSiblings(plan);
    return siblings ? [...applications, applicationInPlace(mapOf(siblings, mark))] : applications;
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

export function mapOf(plan: SchemaPlan, mark?: string): SchemaSecretMap {
  return remember(`secret map ${mark}`, [plan], () => new SchemaSecretMap(plan, mark));
}

/** Undefined for a schema without write-only data, which most are. An emitted module has `stored` its own. */
export function secretMapOf(root: Plan, stored?: SecretMap): SecretMap | undefined {
  return remember('secrets', [root], () => {
    if (!isSchemaPlan(root)) return stored;
    if (!someDocumentOf(root, ({ hasSecrets, hidesSubschemas }) => hasSecrets || hidesSubschemas)) return undefined;
    const map = mapOf(root);
    return root.origin.document.hasSecrets || map.hasSecrets ? map : undefined;
  });
}
