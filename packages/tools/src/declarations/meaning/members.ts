import type { Pattern } from '@polyschema/core';
import { entryOf } from '../collections';
import type { StepOf, Sub, SubStep } from '../subschemas';
import { listedNames, prefixOf } from './patterns';

/** Each name is tried against each of these steps, so any further ones are left out. */
const MOST_MATCHING = 200;
const MOST_OTHERS = 16;

/** What some steps together demand of the members of one object. */
export class Members {
  /** Every name that a step speaks of, with the subschemas that name it. */
  readonly listed = new Map<string, Sub[]>();
  readonly required = new Set<string>();
  readonly matching: StepOf<'matchingMembers'>[] = [];
  readonly others: StepOf<'otherMembers'>[] = [];
  /** The patterns that unlisted names may match, by their sources. */
  readonly patterns = new Map<string, Pattern>();

  constructor(steps: readonly SubStep[]) {
    // The members that have subschemas come first, in the order in which they are written.
    for (const step of steps)
      if (step.kind === 'namedMembers') for (const [name, sub] of step.schemas) this.list(name).push(sub);
    for (const step of steps) {
      if (step.kind === 'required') for (const name of step.names) this.required.add(name);
      if (step.kind === 'matchingMembers' && this.matching.length < MOST_MATCHING) this.matching.push(step);
      if (step.kind === 'otherMembers' && this.others.length < MOST_OTHERS) this.others.push(step);
    }
    for (const name of [...this.required, ...this.others.flatMap(({ names }) => [...names])]) this.list(name);
    for (const pattern of [
      ...this.matching.map((step) => step.pattern),
      ...this.others.flatMap((step) => step.patterns),
    ]) {
      const names = listedNames(pattern);
      if (names) for (const name of names) this.list(name);
      else this.patterns.set(pattern.source, pattern);
    }
  }

  get size(): number {
    return this.listed.size + this.matching.length + this.others.length;
  }

  /** Whether something is demanded of the members that are not listed, which an index signature can say. */
  get limitsOthers(): boolean {
    return this.others.length > 0 || [...this.patterns.values()].some((pattern) => prefixOf(pattern)?.isEnough);
  }

  /** The subschemas that apply to the member of a name. */
  subsFor(name: string): Sub[] {
    const matches = (pattern: Pattern) => pattern.test(name);
    const matching = this.matching.filter(({ pattern }) => matches(pattern));
    const others = this.others.filter(({ names, patterns }) => !names.has(name) && !patterns.some(matches));
    return [...(this.listed.get(name) ?? []), ...[...matching, ...others].map(({ schema }) => schema)];
  }

  /** Those that surely apply to an unlisted name that matches a pattern, or with none given, that matches no pattern. */
  subsForUnlisted(pattern?: Pattern): Sub[] {
    const matching = this.matching.filter((step) => step.pattern.source === pattern?.source);
    const others = this.others.filter(({ patterns }) => !pattern || patterns.every(listedNames));
    return [...matching, ...others].map(({ schema }) => schema);
  }

  private list(name: string): Sub[] {
    return entryOf(this.listed, name, () => []);
  }
}

export const subsAmong = (all: readonly Members[], name: string): Sub[] => all.flatMap((each) => each.subsFor(name));
export const isRequiredAmong = (all: readonly Members[], name: string): boolean =>
  all.some(({ required }) => required.has(name));
