// What each kind of step demands, in words, if that can be said simply.

import {
  entryFor,
  type KindName,
  type KindWithoutVerdict,
  type PlannedStep,
  type PreparedStep,
  type StepOf,
  subschemasOf,
} from '../../kernel/plan/planned-steps';
import type { Pattern } from '../../kernel/values/pattern';
import type { Phrases, Verb } from '../../kernel/values/phrases';
import { toPointer } from '../../kernel/values/pointer';
import { preview } from '../../kernel/values/preview';
import type { Description } from './describe';
import { quoted } from './shown';
import { MEASURES } from './site-templates';

/** One simple thing that is true of a value, or of a member below it. */
export interface Trait {
  readonly path: readonly string[];
  readonly verb: Verb;
  readonly object: string;
  readonly isNegated: boolean;
  /** The names, if it only says that members are present. */
  readonly names: readonly string[] | undefined;
}

type Describe<Step> = (step: Step, description: Description) => readonly Trait[] | undefined;

const MOST_LISTED = 10;
/** A list is not cut for the sake of so few. */
const LEAST_CUT = 5;

/** Previews of the first few values, and a count of the rest. */
export function previews(values: readonly unknown[], phrases: Phrases): string[] {
  const isCut = values.length > MOST_LISTED + LEAST_CUT;
  const shown = (isCut ? values.slice(0, MOST_LISTED) : values).map((value) => quoted(value, phrases));
  if (isCut) shown.push(phrases.more(values.length - MOST_LISTED));
  return shown;
}

/** Half a pattern says nothing, so it may be longer than other values. */
export function previewOfPattern({ source }: Pick<Pattern, 'source'>): string {
  return source?.length <= 200 ? JSON.stringify(source) : preview(source);
}

export function trait(verb: Verb, object: string, names?: readonly string[]): Trait {
  return { path: [], verb, object, isNegated: false, names };
}

export function traitOfPresence(names: readonly string[], conjunction: 'and' | 'or', phrases: Phrases): Trait {
  return trait(
    'have',
    phrases.properties(previews(names, phrases), conjunction),
    conjunction === 'and' ? names : undefined,
  );
}

const RELATIONS = { min: ['at-least', 'greater-than'], max: ['at-most', 'less-than'] } as const;

const unconditional: Describe<PlannedStep> = (step, description) => {
  const lists = subschemasOf(step).map((plan) => description.traitsOf(plan));
  return lists.includes(undefined) ? undefined : (lists as Trait[][]).flat();
};

/** Null stands for a kind that is never simple. */
const TRAITS: { readonly [Name in Exclude<KindName, KindWithoutVerdict>]: Describe<StepOf<Name>> | null } = {
  type: ({ types }, { phrases }) => [trait('be', phrases.list(types.map(phrases.typeName), 'or'))],
  values: ({ values }, { phrases }) =>
    values.length > 0 ? [trait('be', phrases.list(previews(values, phrases), 'or'))] : undefined,
  bound({ of, side, limit, exclusive }, { phrases }) {
    const relation = RELATIONS[side][of === 'value' && exclusive ? 1 : 0];
    return [trait(of === 'value' ? 'be' : 'have', phrases.amount(relation, String(limit), MEASURES[of].unit))];
  },
  multipleOf: ({ divisor }, { phrases }) => [trait('be', phrases.multipleOf(String(divisor)))],
  pattern: ({ pattern }, { phrases }) => [trait('match', phrases.pattern(previewOfPattern(pattern)))],
  format: ({ name }, { phrases }) => [trait('be', phrases.format(preview(name)))],
  unique: (_, { phrases }) => [trait('have', phrases.uniqueItems())],
  required({ names, when }, { phrases }) {
    if (when !== undefined) return undefined;
    return names.length === 0 ? [] : [traitOfPresence(names, 'and', phrases)];
  },
  namedMembers({ schemas }, description) {
    const traits: Trait[] = [];
    for (const [name, schema] of schemas) {
      const own = description.traitsOfMember(name, schema);
      if (!own) return undefined;
      traits.push(...own);
    }
    return traits;
  },
  contains({ schema, min, max }, description) {
    const { phrases } = description;
    const statement = max === Infinity ? description.statementOf(schema) : undefined;
    if (statement === undefined) return undefined;
    return [trait('have', phrases.itemsThat(phrases.amount('at-least', String(min), 'item'), statement))];
  },
  all: unconditional,
  reference: unconditional,
  any({ schemas }, description) {
    const { phrases } = description;
    const lists = schemas.length <= 10 ? schemas.map((plan) => description.traitsOf(plan)) : [];
    const traits = lists.flatMap((list) => (list?.length === 1 ? list : []));
    const [first] = traits;
    const isAlike = ({ path, verb, isNegated }: Trait) =>
      verb === first?.verb && !isNegated && toPointer(path) === toPointer(first.path);
    if (!first || traits.length < lists.length || !traits.every(isAlike)) return undefined;
    const names = traits.flatMap((each) => (each.names?.length === 1 ? each.names : []));
    const objects = traits.map(({ object }) => object);
    const joined =
      names.length === traits.length
        ? traitOfPresence(names, 'or', phrases)
        : trait(first.verb, phrases.list(objects, 'or'));
    return [{ ...joined, path: first.path }];
  },
  not({ schema }, description) {
    const [only, ...more] = description.traitsOf(schema) ?? [];
    return only && more.length === 0 ? [{ ...only, names: undefined, isNegated: !only.isNegated }] : undefined;
  },
  never: null,
  one: null,
  conditional: null,
  dependent: null,
  unnamedMembers: null,
  memberNames: null,
  positions: null,
  items: null,
  unevaluated: null,
  decode: null,
  call: null,
  loop: null,
  wrongMode: null,
};

export function traitsOfStep(step: PreparedStep, description: Description): readonly Trait[] | undefined {
  return entryFor<Describe<PreparedStep>>(TRAITS, step)?.(step, description);
}
