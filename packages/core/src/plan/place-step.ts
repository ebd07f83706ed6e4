import { ANY, ARRAY, maskOf, NUMBER, OBJECT, STRING, type TypeMask } from '../json/types';

import type { BareStep, PlannedStep, Site } from './plan';

const MEASURED = { value: NUMBER, length: STRING, items: ARRAY, members: OBJECT };

const FOR_ANY_TYPE = new Set('never values all any one not reference probe conditional wrongMode broken'.split(' '));

function typesOf(step: BareStep): TypeMask {
  switch (step.kind) {
    case 'type':
      return ANY & ~maskOf(step.types);
    case 'namedMembers':
    case 'matchingMembers':
    case 'otherMembers':
    case 'memberNames':
    case 'required':
    case 'dependent':
      return OBJECT;
    case 'positions':
    case 'items':
    case 'contains':
    case 'unique':
      return ARRAY;
    case 'bound':
    case 'unevaluated':
      return MEASURED[step.of];
    case 'pattern':
    case 'decode':
      return STRING;
    case 'multipleOf':
      return NUMBER;
    case 'format':
      return typeof step.format === 'object' && 'type' in step.format && step.format.type === 'number'
        ? NUMBER
        : STRING;
    case 'call':
      return maskOf(step.call.keyword.appliesTo);
    case 'default':
    case 'discriminator':
    case 'marked':
      return 0;
    default:
      if (!FOR_ANY_TYPE.has(step.kind)) throw new Error(`there is no step of the kind "${step.kind}"`);
      return ANY;
  }
}

const CONJUNCTIONS = new Set(
  'namedMembers matchingMembers otherMembers memberNames positions items unevaluated decode all reference conditional dependent'.split(
    ' ',
  ),
);

/**
 * A step with its place. All steps get the fields that the walks read most, so that V8 sees one shape for nearly all,
 * and a polluted prototype cannot supply an optional one.
 */
export function placeStep(step: BareStep, site: Site): PlannedStep {
  const blank = {
    kind: step.kind,
    site,
    on: 0,
    isConjunction: CONJUNCTIONS.has(step.kind),
    schema: undefined,
    schemas: undefined,
    types: undefined,
    values: undefined,
    names: undefined,
    patterns: undefined,
    from: undefined,
    when: undefined,
    exclusive: undefined,
    isRepeat: undefined,
    unwaived: undefined,
  };
  const planned = Object.assign(blank, step);
  planned.on = typesOf(step);
  return planned as PlannedStep;
}
