import { referencedPlans } from '../../kernel/plan/link';
import type { Plan } from '../../kernel/plan/plan';
import { isReachable, type Search } from '../../kernel/plan/reaches';
import { isSchemaPlan, type SchemaPlan, someDocumentOf } from '../../kernel/plan/schema-plan';
import { remember } from '../../kernel/plan/store';
import type { SchemaNode } from '../../kernel/schema/node';
import { unlessBroken } from '../../kernel/schema/resolve';
import { scanUndeclared } from '../../kernel/schema/scanner';
import { isObject } from '../../kernel/values/json';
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

  constructor(private readonly plan: SchemaPlan) {
    const { schema, dialect } = plan.origin;
    const isMark = ([name, value]: [string, unknown]) =>
      value === true && dialect.keywords.get(name)?.onlyFor === 'write';
    this.isSecret = isObject(schema) && Object.entries(schema).some(isMark);
  }

  get hasSecrets(): boolean {
    return this.knownHasSecrets ?? isReachable<SchemaSecretMap>(this, SECRETS);
  }

  get applications(): readonly Application<SchemaSecretMap>[] {
    this.knownApplications ??= this.findApplications();
    return this.knownApplications;
  }

  private findApplications(): Application<SchemaSecretMap>[] {
    const node = this.plan.origin;
    const mapAt = (child: SchemaNode) => mapOf(this.plan.planOf(child));
    const applications = referencedPlans(this.plan).map((target) => applicationInPlace(mapOf(target)));
    for (const child of node.children) {
      const target = child.isExpansion ? 'self' : (child.keyword?.subschemas?.target ?? 'part');
      const isUsable = target !== 'matchingMembers' || !node.problems;
      if (target === 'condition' || target === 'negation') applications.push(applicationInPlace(mapAt(child)));
      else if (target !== 'none') applications.push(applicationOf(child, isUsable ? target : 'part', mapAt(child)));
    }
    const siblings = hiddenSiblings(this.plan);
    return siblings ? [...applications, applicationInPlace(mapOf(siblings))] : applications;
  }
}

/** The keywords that a reference hides, as a schema of their own. */
function hiddenSiblings({ origin: node, store: planner }: SchemaPlan): SchemaPlan | undefined {
  const { hiddenBy, dialect, schema, document } = node;
  if (!hiddenBy || !document.hidesSubschemas) return undefined;
  const hidden = Object.entries(schema).filter(([name]) => {
    const keyword = dialect.keywords.get(name);
    return keyword?.expand || (keyword?.subschemas && keyword.subschemas.target !== 'none');
  });
  if (hidden.length === 0) return undefined;
  // What is ignored need not work.
  return unlessBroken(() => planner.planOf(scanUndeclared(planner.registry, node, [], Object.fromEntries(hidden))));
}

function mapOf(plan: SchemaPlan): SchemaSecretMap {
  return remember('secret map', [plan], () => new SchemaSecretMap(plan));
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
