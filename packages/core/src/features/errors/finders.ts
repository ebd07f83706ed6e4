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
import { hasMember } from '../../kernel/values/members';
import { overlay } from '../../kernel/values/option-values';
import { toPointer, valueAt } from '../../kernel/values/pointer';
import type { Run } from '../../kernel/values/run';
import { forEachApplied } from '../walking/in-force';
import { matchingBranches, planPasses } from '../walking/verdicts';
import { addFault, type FaultList, faultAt } from './fault';
import type { Site } from './site';
import { templateOfAssertion, templateOfNever, templateOfUnique, templatesOfRequired } from './site-templates';
import { showing, Template } from './template';
import type { Visit } from './visit';

/** Adds the faults that one site finds. */
export type Finder = (visit: Visit, list: FaultList) => void;

type MakeFinder<Step> = (step: Step, at: Site, run: Run) => Finder;

/** The verdict of one step. */
export function ruleOfStep(step: PlannedStep): Rule {
  const [rule, walk]: [Rule, PlannedStep[]] = [new Rule(), []];
  (step.meaning as StepKind<PlannedStep>).lower?.(step, rule, walk);
  return finishRule(rule, walk);
}

const ofAssertion: MakeFinder<PlannedStep> = (step, at, run) => {
  const [rule, template] = [ruleOfStep(step), templateOfAssertion(step) as Template];
  const { measure } = template;
  return (visit, list) => {
    const { value } = visit;
    if (!satisfies(rule, value, visit.type, visit.depth, run))
      addFault(list, faultAt(at, visit, template, measure ? measure(value as never) : value));
  };
};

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
  type: ofAssertion,
  values: ofAssertion,
  bound: ofAssertion,
  multipleOf: ofAssertion,
  pattern: ofAssertion,
  format: ofAssertion,
  not: ofAssertion,
  wrongMode: ofAssertion,
  any: ofChoice,
  one: ofChoice,

  never(_, at) {
    const { route } = at;
    const [ofValue, ofItem, ofMember] = [
      templateOfNever(at, undefined),
      templateOfNever(at, 0),
      templateOfNever(at, ''),
    ];
    return (visit, list) => {
      const key = visit.route === route && route.via?.kind !== 'memberNames' ? visit.key : undefined;
      const template = key === undefined ? ofValue : typeof key === 'number' ? ofItem : ofMember;
      addFault(list, faultAt(at, visit, template, key ?? visit.value));
    };
  },

  required(step, at, run) {
    const { names, when } = step;
    const templates = templatesOfRequired(step);
    return (visit, list) => {
      const object = visit.value as JsonObject;
      if (when !== undefined && !hasMember(object, when, run)) return;
      for (let index = 0; index < names.length && !list.isFull; index++)
        if (!hasMember(object, names[index] as string, run))
          addFault(list, faultAt(at, visit, templates[index] as Template));
    };
  },

  unique(_, at, run) {
    const template = templateOfUnique();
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

export function finderOf(at: Site): Finder {
  const { step } = at;
  return entryFor<MakeFinder<PlannedStep>>(FINDERS, step)?.(step, at, step.plan.store.run) ?? (() => {});
}
