import { type JsonObject, OBJECT } from '../../base/json';
import type { Pattern } from '../../base/pattern';
import { hasMember, inheritedValue } from '../../runtime/equality';
import type { ChildApplicator, PlannedSchema, StepKind, Verdicts } from '../kind';
import type { Trait } from '../parts';

export interface NamedMembersStep<Sub> {
  kind: 'namedMembers';
  schemas: ReadonlyMap<string, Sub>;
}

export interface MatchingMembersStep<Sub> {
  kind: 'matchingMembers';
  pattern: Pattern;
  schema: Sub;
}

/** For the members that have none of the names and match none of the patterns. */
export interface OtherMembersStep<Sub> {
  kind: 'otherMembers';
  names: ReadonlySet<string>;
  patterns: readonly Pattern[];
  schema: Sub;
}

/** The names that match all of `only` and none of `except`. */
export interface NameFilter {
  readonly only: readonly Pattern[];
  readonly except: readonly Pattern[];
}

/** The two steps above in one form: for the members that pass the filter and have none of the `names`. */
export interface UnnamedMembersStep<Sub> extends NameFilter {
  kind: 'unnamedMembers';
  names: ReadonlySet<string>;
  schema: Sub;
}

export function passesFilter({ only, except }: NameFilter, name: string): boolean {
  for (let index = 0; index < except.length; index++) if ((except[index] as Pattern).test(name)) return false;
  for (let index = 0; index < only.length; index++) if (!(only[index] as Pattern).test(name)) return false;
  return true;
}

/** Many small steps must not each walk all the keys of a large object, so there they go by their own names. */
function namesWorthAsking(step: object, object: JsonObject, verdicts: Verdicts): readonly string[] {
  const keys = verdicts.keysOf(object);
  const { schemas } = step as Partial<NamedMembersStep<PlannedSchema>>;
  if (!schemas) return keys;
  if (keys.length >= 100 + 4 * schemas.size)
    return [...schemas.keys()].filter((name) => hasMember(object, name, verdicts.run));
  if (!verdicts.run.isJavaScript) return keys;
  return [...keys, ...[...schemas.keys()].filter((name) => inheritedValue(object, name) !== undefined)];
}

function byName<Step extends object>(
  forName: (step: Step, name: string) => PlannedSchema | undefined,
): ChildApplicator<Step> {
  return {
    target: 'parts',
    when: 'always',
    forKey: (step, key) => (typeof key === 'string' ? forName(step, key) : undefined),
    each(step, object: JsonObject, _depth, verdicts, apply) {
      for (const name of namesWorthAsking(step, object, verdicts)) {
        const schema = forName(step, name);
        if (schema && object[name] !== undefined) apply(schema, object[name], name);
      }
    },
  };
}

export const namedMembersKind: StepKind<NamedMembersStep<PlannedSchema>> = {
  types: () => OBJECT,
  applicator: byName(({ schemas }, name) => schemas.get(name)),
  lower: (step, rule) => rule.addToObject(step),
  cover: ({ schemas }, coverage) => coverage.addNames(schemas.keys()),
  describe({ schemas }, describer) {
    const traits: Trait[] = [];
    for (const [name, schema] of schemas) {
      const own = describer.traitsOfMember(name, schema);
      if (!own) return undefined;
      traits.push(...own);
    }
    return traits;
  },
  annotation: (_step, _value, keys) => keys,
};

export const unnamedMembersKind: StepKind<
  UnnamedMembersStep<PlannedSchema>,
  MatchingMembersStep<PlannedSchema> | OtherMembersStep<PlannedSchema> | UnnamedMembersStep<PlannedSchema>
> = {
  prepare(step) {
    const [kind, { schema }] = ['unnamedMembers' as const, step];
    if (step.kind === 'matchingMembers') return { kind, names: new Set(), only: [step.pattern], except: [], schema };
    return step.kind === kind ? step : { kind, names: step.names, only: [], except: step.patterns, schema };
  },
  types: () => OBJECT,
  applicator: byName((step, name) => (!step.names.has(name) && passesFilter(step, name) ? step.schema : undefined)),
  lower: (step, rule) => rule.addToObject(step),
  // The members that it leaves out are those that its siblings evaluate.
  cover: ({ only: [pattern] }, coverage) => (pattern ? coverage.addPattern(pattern) : coverage.addEverything()),
  annotation: (_step, _value, keys) => keys,
};
