// What lies in or below a subschema.

import type { Allowance } from '../allowance';
import { bottomUp, entryOf } from '../collections';
import { closureOf, possibleSubsOf, type Sub, subsOf } from '../subschemas';

type Sought = 'default' | 'transform';

export class Reach {
  private readonly seen = new Set<Sub>();
  private readonly users = new Map<Sub, Sub[]>();
  private readonly leading = { default: new Set<Sub>(), transform: new Set<Sub>() };
  private readonly entered = new Set<Sub>();
  private readonly transformed = new Set<Sub>();

  leadsTo(kind: Sought, sub: Sub): boolean {
    if (!this.seen.has(sub)) this.explore(sub);
    return this.leading[kind].has(sub);
  }

  /** Whether a keyword may replace the value of a subschema itself. */
  transforms(start: Sub): boolean {
    const below = ({ steps }: Sub) => steps.flatMap(possibleSubsOf);
    bottomUp(start, this.entered, below, (sub) => {
      const isOwn = sub.steps.some(({ kind }) => kind === 'transform');
      if (isOwn || below(sub).some((each) => this.transformed.has(each))) this.transformed.add(sub);
    });
    return this.transformed.has(start);
  }

  /** Whether a subschema may apply again to a part of its own value. */
  mayRecur(sub: Sub, allowance: Allowance): boolean {
    const below = allowance.search((most) => closureOf(sub.steps.flatMap(subsOf), subsOf, most));
    return below?.includes(sub) ?? true;
  }

  private explore(start: Sub): void {
    const fresh = new Set([start]);
    for (const sub of fresh) {
      this.seen.add(sub);
      for (const part of sub.steps.flatMap(subsOf)) {
        entryOf(this.users, part, () => []).push(sub);
        if (!this.seen.has(part)) fresh.add(part);
      }
    }
    for (const kind of ['default', 'transform'] as const) {
      const leading = this.leading[kind];
      const leadsThere = ({ steps }: Sub) =>
        steps.some((step) => step.kind === kind || subsOf(step).some((part) => leading.has(part)));
      const found = new Set([...fresh].filter(leadsThere));
      for (const sub of found) {
        leading.add(sub);
        for (const user of this.users.get(sub) ?? []) found.add(user);
      }
    }
  }
}
