import { CONTAINER, FOREIGN, type JsonObject, OBJECT, TYPE_BITS, type TypeMask, typeIndex } from '../base/json';
import type { BranchInMode } from '../runtime/mode';
import type { DataModel } from '../runtime/run';
import { type Dispatch, findDispatch, taggedBranches } from './dispatch';
import type { Rule } from './rule';

export interface Branch extends BranchInMode<Rule> {
  /** Its position in the choice. */
  readonly index: number;
}

/** Branches of which at least one, or exactly one, must pass. The type of a value often settles that. */
export class Choice {
  /** The types that can pass. */
  readonly types: TypeMask = 0;
  /** The types for which branches have to be tried. */
  readonly undecided: TypeMask = 0;
  /** How often it was tried on an object, before its dispatch was worked out. */
  uses = 0;
  private readonly byType: Branch[][] = [];
  private knownDispatch: Dispatch | null | undefined = undefined;

  constructor(
    readonly branches: readonly Branch[],
    readonly isExclusive: boolean,
    /** Whether a `mode` has changed some branch, so that its other two rules count as well. */
    readonly hasMode: boolean,
    private readonly model: DataModel,
  ) {
    for (const type of TYPE_BITS) {
      const candidates: Branch[] = [];
      let accepting = 0;
      for (let index = 0; index < branches.length; index++) {
        const branch = branches[index] as Branch;
        if (branch.rule.types & type) candidates.push(branch);
        if (branch.rule.accepts & type && !hasMode) accepting++;
      }
      this.byType[typeIndex(type)] = candidates;
      if (candidates.length === 0 || (isExclusive && accepting > 1)) continue;
      this.types |= type;
      if (accepting === 0 || (isExclusive && candidates.length > 1)) this.undecided |= type;
    }
  }

  /** The branches that a value of this one type can pass. */
  candidates(type: TypeMask): readonly Branch[] {
    return this.byType[typeIndex(type)] as Branch[];
  }

  /** The branches that a value can pass, by its type and its tag, in order. */
  candidatesFor(value: unknown, type: TypeMask): readonly Branch[] {
    const dispatch = type === OBJECT ? this.dispatch : null;
    if (dispatch === null) return this.candidates(type);
    const [tagged, { untagged }] = [taggedBranches(dispatch, value as JsonObject), dispatch];
    if (tagged.length === 0 || untagged.length === 0) return tagged.length === 0 ? untagged : tagged;
    return [...tagged, ...untagged].sort((a, b) => a.index - b.index);
  }

  /** How a constant member narrows the branches for an object, if one does. */
  get dispatch(): Dispatch | null {
    if (this.knownDispatch === undefined)
      this.knownDispatch = findDispatch(this.candidates(OBJECT), this.model) ?? null;
    return this.knownDispatch;
  }

  /** If every branch is just a list of scalars: those that pass the choice. */
  constants(): unknown[] | undefined {
    if (this.hasMode) return undefined;
    const counts = new Map<unknown, number>();
    for (const { rule } of this.branches) {
      const { values, types, number, string, clauses } = rule;
      if (!values || types & (CONTAINER | FOREIGN) || number || string || clauses.length > 0) return undefined;
      for (const value of values.scalars) counts.set(value, (counts.get(value) ?? 0) + 1);
    }
    return [...counts.keys()].filter((value) => !this.isExclusive || counts.get(value) === 1);
  }
}
