import { CONTAINER, OBJECT, TYPE_BITS, type TypeMask, typeIndex } from '../json/types';
import { type Dispatch, findDispatch } from './dispatch';
import type { Rule } from './rule';

/** Branches of which at least one, or exactly one, must pass. The type of a value often settles that. */
export class Choice {
  /** The types that can pass. */
  readonly types: TypeMask = 0;
  /** The types for which branches have to be tried. */
  readonly undecided: TypeMask = 0;
  /** How often it was tried on an object, before its dispatch was worked out. */
  uses = 0;
  private readonly byType: Rule[][] = [];
  private knownDispatch: Dispatch | null | undefined = undefined;

  constructor(
    private readonly branches: readonly Rule[],
    readonly isExclusive: boolean,
  ) {
    for (const type of TYPE_BITS) {
      const candidates: Rule[] = [];
      let accepting = 0;
      for (let index = 0; index < branches.length; index++) {
        const branch = branches[index] as Rule;
        if (branch.types & type) candidates.push(branch);
        if (branch.accepts & type) accepting++;
      }
      this.byType[typeIndex(type)] = candidates;
      if (candidates.length === 0 || (isExclusive && accepting > 1)) continue;
      this.types |= type;
      if (accepting === 0 || (isExclusive && candidates.length > 1)) this.undecided |= type;
    }
  }

  /** The branches that a value of this one type can pass. */
  candidates(type: TypeMask): readonly Rule[] {
    return this.byType[typeIndex(type)] as Rule[];
  }

  /** How a constant member narrows the branches for an object, if one does. */
  get dispatch(): Dispatch | null {
    if (this.knownDispatch === undefined) this.knownDispatch = findDispatch(this.candidates(OBJECT)) ?? null;
    return this.knownDispatch;
  }

  /** If every branch is just a list of scalars: those that pass the choice. */
  constants(): unknown[] | undefined {
    const counts = new Map<unknown, number>();
    for (const { values, types, number, string, clauses } of this.branches) {
      if (!values || types & CONTAINER || number || string || clauses.length > 0) return undefined;
      for (const value of values.scalars) counts.set(value, (counts.get(value) ?? 0) + 1);
    }
    return [...counts.keys()].filter((value) => !this.isExclusive || counts.get(value) === 1);
  }
}
