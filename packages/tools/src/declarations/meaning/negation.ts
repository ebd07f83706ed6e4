// The values that fail a subschema. Where steps cannot say them, a negation passes more values, and never fewer.

import type { TypeName } from '@polyschema/core';
import { entryOf } from '../collections';
import { isHint, lazySub, type StepOf, type Sub, type SubStep, stepsOfKind, subOf, subsOf } from '../subschemas';

const BOUNDED = { value: 'number', length: 'string', items: 'array', members: 'object' } as const;

/** The one type that a step of each kind can refuse. */
const REFUSED: { readonly [Kind in SubStep['kind']]?: TypeName } = {
  multipleOf: 'number',
  pattern: 'string',
  decode: 'string',
  unique: 'array',
  positions: 'array',
  items: 'array',
  contains: 'array',
  required: 'object',
  dependent: 'object',
  matchingMembers: 'object',
  otherMembers: 'object',
  memberNames: 'object',
};

export const ofType = (type: TypeName): SubStep => ({ kind: 'type', types: [type] });
export const memberIs = (name: string, schema: Sub): SubStep => ({
  kind: 'namedMembers',
  schemas: new Map([[name, schema]]),
});
export const lacks = (name: string): SubStep => memberIs(name, subOf({ kind: 'never' }));

export class Negations {
  private readonly known = new Map<Sub, Sub>();

  of(sub: Sub): Sub {
    return entryOf(this.known, sub, () => lazySub(() => [{ kind: 'any', schemas: this.waysToFail(sub.steps) }]));
  }

  private waysToFail(steps: readonly SubStep[]): Sub[] {
    const isAlways = ({ when }: StepOf<'required'>) => when === undefined;
    const required = new Set(stepsOfKind(steps, 'required').flatMap((step) => (isAlways(step) ? step.names : [])));
    const members = stepsOfKind(steps, 'namedMembers').flatMap(({ schemas }) => [...schemas]);
    const described = new Set(members.map(([name]) => name));
    // One way covers both a member that is missing and one that is wrong.
    const wrongMembers = members.map(([name, schema]) =>
      subOf(ofType('object'), memberIs(name, this.of(schema)), {
        kind: 'required',
        names: required.has(name) ? [] : [name],
      }),
    );
    const missing = [...required].filter((name) => !described.has(name));
    const others = steps.filter(
      (step) => step.kind !== 'namedMembers' && !(step.kind === 'required' && isAlways(step)),
    );
    return [
      ...wrongMembers,
      ...missing.map((name) => subOf(ofType('object'), lacks(name))),
      ...others.flatMap((step) => this.waysToFailStep(step)),
    ];
  }

  private waysToFailStep(step: SubStep): readonly Sub[] {
    if (isHint(step)) return [];
    switch (step.kind) {
      case 'all':
      case 'reference':
        return subsOf(step).map((schema) => this.of(schema));
      case 'any':
        return [subOf({ kind: 'all', schemas: step.schemas.map((schema) => this.of(schema)) })];
      case 'not':
        return [step.schema];
      case 'values':
        return [subOf({ kind: 'except', values: step.values })];
      case 'type':
        return [subOf({ kind: 'exceptTypes', types: step.types.filter((type) => type !== 'integer') })];
      case 'bound':
        return [subOf(ofType(BOUNDED[step.of]))];
    }
    const type = REFUSED[step.kind];
    return [type ? subOf(ofType(type)) : subOf()];
  }
}
