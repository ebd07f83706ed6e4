import { OBJECT } from '../../base/json';
import { previews } from '../../base/phrases';
import { hasMember } from '../../runtime/equality';
import type { StepKind } from '../kind';
import type { Describer, Trait } from '../parts';

export interface RequiredStep {
  kind: 'required';
  names: readonly string[];
  /** The names are required only if the member of this name is present. */
  when?: string;
}

export function traitOfPresence(names: readonly string[], conjunction: 'and' | 'or', describer: Describer): Trait {
  const { phrases, trait } = describer;
  const presence = trait('have', phrases.properties(previews(names, phrases), conjunction));
  return conjunction === 'and' ? { ...presence, names } : presence;
}

export const requiredKind: StepKind<RequiredStep> = {
  types: () => OBJECT,
  lower: (step, rule) => (step.when === undefined ? rule.addToObject(step) : rule.addClause(step)),
  explain({ names, when }, object, report) {
    const { run } = report.verdicts;
    if (when !== undefined && !hasMember(object, when, run)) return;
    for (const name of names) {
      if (report.isFull) return;
      if (hasMember(object, name, run)) continue;
      const fault = report.add('missing-property', name);
      if (when !== undefined) fault.details = { requiredBy: when };
    }
  },
  describe({ names, when }, describer) {
    if (when !== undefined) return undefined;
    return names.length === 0 ? [] : [traitOfPresence(names, 'and', describer)];
  },
};
