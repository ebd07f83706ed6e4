// Rewrites steps so that only `all` and `any` apply subschemas to the value itself. The result may pass more values.

import type { Allowance } from '../allowance';
import { groupBy } from '../collections';
import {
  certainSubsOf,
  closureOf,
  isHint,
  lazySub,
  type StepOf,
  type Sub,
  type SubStep,
  stepsOfKind,
  subOf,
} from '../subschemas';
import { lacks, type Negations, ofType } from './negation';
import { matchesAll } from './patterns';
import { withoutUnevaluated } from './unevaluated';

const MOST_SUBSCHEMAS_FOR_NAMES = 8;

const isPlainContainer = (value: unknown): value is object =>
  Array.isArray(value) ||
  (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype);

const passesAll = ({ steps }: Sub): boolean => steps.every(isHint);

/** A subschema that passes just one array or object. */
function constantContainer(value: object): Sub {
  const constant = (part: unknown) => subOf({ kind: 'values', values: [part] });
  const nothing = subOf({ kind: 'never' });
  return lazySub(() => {
    if (Array.isArray(value))
      return [
        ofType('array'),
        { kind: 'positions', schemas: value.map(constant) },
        { kind: 'items', from: value.length, schema: nothing },
        { kind: 'bound', of: 'items', side: 'min', limit: value.length },
      ];
    const members = Object.entries(value).filter(([, part]) => part !== undefined);
    const names = members.map(([name]) => name);
    return [
      ofType('object'),
      { kind: 'namedMembers', schemas: new Map(members.map(([name, part]) => [name, constant(part)])) },
      { kind: 'required', names },
      { kind: 'otherMembers', names: new Set(names), patterns: [], schema: nothing },
    ];
  });
}

/** Where the names of members come from a list or a pattern, no other member is allowed. */
function onlyListedNames(schema: Sub, allowance: Allowance): SubStep[] {
  const steps = closureOf([schema], certainSubsOf, MOST_SUBSCHEMAS_FOR_NAMES)?.flatMap((sub) => sub.steps) ?? [];
  const [list] = stepsOfKind(steps, 'values');
  const patterns = list
    ? []
    : stepsOfKind(steps, 'pattern')
        .map(({ pattern }) => pattern)
        .slice(0, 1);
  if (list ? !allowance.affords(10 * list.values.length) : patterns.length === 0) return [];
  const names = new Set(list?.values.filter((value) => typeof value === 'string'));
  return [{ kind: 'otherMembers', names, patterns, schema: subOf({ kind: 'never' }) }];
}

function choiceByCondition(condition: Sub, outcomes: readonly StepOf<'conditional'>[], negations: Negations): SubStep {
  const branch = (test: Sub, is: boolean) =>
    subOf({ kind: 'all', schemas: [test, ...outcomes.filter((step) => step.is === is).map((step) => step.schema)] });
  return { kind: 'any', schemas: [branch(condition, true), branch(negations.of(condition), false)] };
}

function plainStep(step: SubStep, negations: Negations, allowance: Allowance): SubStep[] {
  switch (step.kind) {
    case 'reference':
      return [{ kind: 'all', schemas: [step.schema] }];
    case 'one':
      return [{ kind: 'any', schemas: step.schemas }];
    case 'not':
      return [{ kind: 'all', schemas: [negations.of(step.schema)] }];
    case 'dependent': {
      if (passesAll(step.schema)) return [];
      const present = subOf(
        ofType('object'),
        { kind: 'required', names: [step.when] },
        { kind: 'all', schemas: [step.schema] },
      );
      return [{ kind: 'any', schemas: [present, subOf(lacks(step.when))] }];
    }
    case 'values': {
      const containers = step.values.filter(isPlainContainer);
      if (containers.length === 0) return [step];
      const scalars = subOf({ kind: 'values', values: step.values.filter((value) => !isPlainContainer(value)) });
      return [{ kind: 'any', schemas: [scalars, ...containers.map(constantContainer)] }];
    }
    case 'memberNames':
      return onlyListedNames(step.schema, allowance);
    case 'required':
      return step.when === undefined && step.names.length > 0 ? [step] : [];
    case 'namedMembers':
      return step.schemas.size > 0 ? [step] : [];
    case 'matchingMembers':
      if (passesAll(step.schema)) return [];
      return matchesAll(step.pattern)
        ? [{ kind: 'otherMembers', names: new Set(), patterns: [], schema: step.schema }]
        : [step];
    case 'otherMembers':
      return passesAll(step.schema) || step.patterns.some(matchesAll) ? [] : [step];
    case 'items':
      return passesAll(step.schema) ? [] : [step];
    default:
      return [step];
  }
}

export function plainStepsOf(given: readonly SubStep[], negations: Negations, allowance: Allowance): SubStep[] {
  const steps = withoutUnevaluated(given, allowance);
  const conditions = groupBy(
    stepsOfKind(steps, 'conditional').filter(({ schema }) => !passesAll(schema)),
    (step) => step.condition,
  );
  return [
    ...steps.flatMap((step) => plainStep(step, negations, allowance)),
    ...[...conditions].map(([condition, outcomes]) => choiceByCondition(condition, outcomes, negations)),
  ];
}
