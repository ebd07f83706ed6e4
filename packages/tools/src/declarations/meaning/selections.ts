// A discriminator that selects makes a parent the choice of its heirs, and each heir extends the parent. As types, the
// parent is split: a base with its own members, which the heirs extend, and the choice.

import type { Subschema } from '@polyschema/core';
import { type Sub, type SubStep, stepsOfKind } from '../subschemas';

const KEYWORD = 'discriminator';

const isSelection = ({ kind, keyword }: SubStep) => kind === 'all' && keyword === KEYWORD;

/** What the heirs evaluate counts for the parent, so a step for the unevaluated is no part of the base. */
function baseOf({ source, steps }: Sub): Sub {
  return { source, isBase: true, steps: steps.filter((step) => !isSelection(step) && step.kind !== 'unevaluated') };
}

/** Whether a subschema is a parent as one of its heirs applies it. */
export function isInheritedParent({ source, isWithinSelection }: Sub): boolean {
  const discriminates = source?.keywords.some(({ keyword, isInForce }) => isInForce && keyword.name === KEYWORD);
  return isWithinSelection === true && discriminates === true;
}

export class Selections {
  /** The parents whose heirs are being read, with their bases. */
  private readonly open = new Map<Subschema | undefined, { parent: Sub; base: Sub }>();

  /** The steps of a subschema that is about to be read. */
  enter(sub: Sub): readonly SubStep[] {
    // Inside its own selection a parent demands nothing more, since it applies to the value already.
    if (isInheritedParent(sub)) return [{ kind: 'all', schemas: [this.open.get(sub.source)?.base ?? baseOf(sub)] }];
    const selections = sub.steps.filter(isSelection);
    if (selections.length === 0 || !sub.source) return sub.steps;
    const base = baseOf(sub);
    this.open.set(sub.source, { parent: sub, base });
    return [{ kind: 'all', schemas: [base] }, ...selections, ...stepsOfKind(sub.steps, 'unevaluated')];
  }

  leave(sub: Sub): void {
    if (this.open.get(sub.source)?.parent === sub) this.open.delete(sub.source);
  }
}
