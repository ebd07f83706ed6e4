// What each kind of step finds wrong with a value of a type that it is `on`, apart from what its subschemas find.

import {
  entryFor,
  type KindName,
  type KindWithoutVerdict,
  type KindWithSubschemas,
  type PlannedChoice,
  type PlannedStep,
  type StepOf,
} from '../../kernel/plan/planned-steps';
import { satisfies } from '../../kernel/rules/evaluator';
import { finishRule } from '../../kernel/rules/lowering';
import { Rule, type StepKind } from '../../kernel/rules/rule';
import { findDuplicate } from '../../kernel/values/equality';
import type { KeywordIssue } from '../../kernel/values/issue';
import { type JsonObject, typeNameOf } from '../../kernel/values/json';
import { callKeyword } from '../../kernel/values/keyword-call';
import { hasMember, memberNames } from '../../kernel/values/members';
import { overlay } from '../../kernel/values/option-values';
import { toPointer, valueAt } from '../../kernel/values/pointer';
import type { Run } from '../../kernel/values/run';
import { countCodePoints } from '../../kernel/values/scalars';
import { forEachApplied } from '../walking/in-force';
import { possibleSteps } from '../walking/possible';
import { matchingBranches, planPasses } from '../walking/verdicts';
import { addFault, type FaultList, faultAt } from './fault';
import type { PartsWalk, Walked } from './parts-walk';
import type { Site } from './site';
import { showing, Template } from './template';
import type { Visit } from './visit';

/** Adds the faults that one site finds. */
export type Finder = (visit: Visit, list: FaultList, walked?: Walked) => void;

type MakeFinder<Step> = (step: Step, at: Site, run: Run, walk: PartsWalk | undefined) => Finder;

/** The codes of a bound, and what it counts. */
export const MEASURES = {
  value: { unit: undefined, min: 'too-small', max: 'too-large', of: undefined },
  length: { unit: 'character', min: 'too-short', max: 'too-long', of: countCodePoints },
  items: { unit: 'item', min: 'too-few-items', max: 'too-many-items', of: (items: unknown[]) => items.length },
  members: {
    unit: 'property',
    min: 'too-few-properties',
    max: 'too-many-properties',
    of: (object: JsonObject) => memberNames(object).length,
  },
} as const;

/** For a step that has one fault, exactly if its verdict is no. `actualOf` is left out where that is the value. */
function unlessPassing(at: Site, template: Template, actualOf?: (value: never) => unknown): Finder {
  const { step } = at;
  const { run } = step.plan.store;
  const [rule, walk]: [Rule, PlannedStep[]] = [new Rule(), []];
  (step.meaning as StepKind<PlannedStep>).lower?.(step, rule, walk);
  finishRule(rule, walk);
  return (visit, list) => {
    const { value } = visit;
    if (!satisfies(rule, value, visit.type, visit.depth, run))
      addFault(list, faultAt(at, visit, template, actualOf ? actualOf(value as never) : value));
  };
}

/** The names that an object could have had in the place of a member; undefined if the step names that member. */
function namesBeside({ kind, plan }: PlannedStep): string[] | undefined {
  if (kind === 'namedMembers') return undefined;
  const steps = kind === 'unevaluated' ? possibleSteps(plan) : plan.steps;
  return steps.flatMap((step) => (step.kind === 'namedMembers' ? [...step.schemas.keys()] : []));
}

/** What an error of a built-in code holds of its value, where the keyword does not say. */
function actualUnder(code: string, value: unknown): unknown {
  if (code === 'wrong-type') return typeNameOf(value);
  return code === 'missing-property' || code === 'duplicate-items' ? undefined : value;
}

const ofChoice: MakeFinder<PlannedChoice> = (step, at) => {
  const [none, several] = [showing('none-matched'), new Template('several-matched', 1)];
  return (visit, list) => {
    const matching = matchingBranches(step, visit.value, visit.depth, step.kind === 'any' ? 1 : undefined);
    if (matching.length === 0) addFault(list, faultAt(at, visit, none, visit.value));
    else if (matching.length > 1) addFault(list, faultAt(at, visit, several, matching));
  };
};

/** The kinds that have no faults of their own. */
type Faultless =
  Exclude<KindWithSubschemas, 'any' | 'one' | 'not' | 'contains' | 'decode' | 'call'> | KindWithoutVerdict;

const FINDERS: { readonly [Name in Exclude<KindName, Faultless>]: MakeFinder<StepOf<Name>> } = {
  type: ({ types }, at, { wide }) =>
    unlessPassing(at, new Template('wrong-type', types.length === 1 ? types[0] : types), (value) =>
      wide?.has(value) ? 'number' : typeNameOf(value),
    ),
  values: ({ values }, at) => unlessPassing(at, showing('wrong-value', values, { candidates: values })),
  bound({ of, side, limit, exclusive = false }, at) {
    const details = of === 'value' ? { exclusive } : undefined;
    return unlessPassing(at, showing(MEASURES[of][side], limit, { details }), MEASURES[of].of);
  },
  multipleOf: ({ divisor }, at) => unlessPassing(at, showing('not-multiple', divisor)),
  pattern: ({ pattern }, at) => unlessPassing(at, showing('pattern-mismatch', pattern.source)),
  format: ({ name }, at) => unlessPassing(at, showing('invalid-format', name)),
  not: (_, at) => unlessPassing(at, showing('forbidden-match')),
  wrongMode: ({ onlyFor }, at) => unlessPassing(at, new Template(`${onlyFor}-only`), () => undefined),
  any: ofChoice,
  one: ofChoice,

  never(_, at) {
    const { route } = at;
    const [ofValue, ofItem] = [showing('not-allowed'), new Template('unexpected-item')];
    const ofMember = new Template('unexpected-property');
    ofMember.candidates = route.via && namesBeside(route.via.step);
    return (visit, list) => {
      const key = visit.route === route && route.via?.kind !== 'memberNames' ? visit.key : undefined;
      const template = key === undefined ? ofValue : typeof key === 'number' ? ofItem : ofMember;
      addFault(list, faultAt(at, visit, template, key ?? visit.value));
    };
  },

  required({ names, when }, at, run, walk) {
    const templates = names.map((name) => new Template('missing-property', name));
    if (when !== undefined) for (const template of templates) template.details = { requiredBy: when };
    const bits = names.map((name) => walk?.members.get(name)?.bit ?? 0);
    return (visit, list, walked) => {
      const object = visit.value as JsonObject;
      if (when !== undefined && !hasMember(object, when, run)) return;
      for (let index = 0; index < names.length && !list.isFull; index++) {
        const wasSeen = walked !== undefined && walked.present & (bits[index] as number);
        if (!wasSeen && !hasMember(object, names[index] as string, run))
          addFault(list, faultAt(at, visit, templates[index] as Template));
      }
    };
  },

  unique(_, at, run) {
    const template = new Template('duplicate-items', 'unique items');
    return (visit, list) => {
      const pair = findDuplicate(visit.value as unknown[], visit.depth, run);
      if (pair) addFault(list, faultAt(at, visit, template, pair));
    };
  },

  contains(step, at) {
    const { min, max } = step;
    const [tooFew, tooMany] = [new Template('too-few-matches', min), new Template('too-many-matches', max)];
    return (visit, list) => {
      let count = 0;
      forEachApplied(step, visit.value, visit.depth, (schema, item) => {
        if (planPasses(schema, item, visit.depth + 1)) count++;
      });
      if (count < min || count > max) addFault(list, faultAt(at, visit, count < min ? tooFew : tooMany, count));
    };
  },

  decode({ decoders, decode }, at) {
    const template = showing('invalid-content', decoders.at(-1)?.name);
    return (visit, list) => {
      const text = visit.value as string;
      if (decode(text) === undefined && decode(text, -1) !== undefined)
        addFault(list, faultAt(at, visit, template, text));
    };
  },

  call: (step, at, run) => (visit, list) => {
    const { value } = visit;
    for (const issue of callKeyword(step, value, visit.depth, run, planPasses) ?? []) {
      const {
        code = 'custom',
        message,
        exclusive = false,
        path = [],
        expected = step.value,
        actual = actualUnder(code, valueAt(value, path)),
      }: KeywordIssue = overlay(issue);
      // Under these codes `actual` is a type or two positions, which tell nothing of a secret and which the message needs.
      const showsValue = (code !== 'wrong-type' && code !== 'duplicate-items') || actual === valueAt(value, path);
      const template = new Template(code, expected, showsValue);
      template.ownMessage = typeof message === 'string' ? message : undefined;
      if (code === 'too-small' || code === 'too-large') template.details = { exclusive };
      addFault(list, faultAt(at, visit, template, actual)).instanceLocation += toPointer(path);
    }
  },

  loop: (step) => () => {
    throw step.problem;
  },
};

export function hasOwnFaults(step: PlannedStep): boolean {
  return entryFor(FINDERS, step) !== undefined;
}

/** `walk` is the one that goes over the value first, if any does. */
export function finderOf(at: Site, walk?: PartsWalk): Finder | undefined {
  const { step } = at;
  return entryFor<MakeFinder<PlannedStep>>(FINDERS, step)?.(step, at, step.plan.store.run, walk);
}
