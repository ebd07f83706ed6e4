// The one loop over an object or array, which tells the members or items that fail from those that pass.

import { Warming } from '../../generator/warming';
import { passesFilter } from '../../kernel/plan/closure';
import { passesQuickly } from '../../kernel/rules/evaluator';
import type { RuleRef } from '../../kernel/rules/lowering';
import type { ArrayRule, ObjectRule, Rule, UnnamedMembers } from '../../kernel/rules/rule';
import type { Key } from '../../kernel/schema/steps';
import { type JsonObject, OBJECT, type TypeMask } from '../../kernel/values/json';
import { entryOf } from '../../kernel/values/maps';
import { hasOwnKey } from '../../kernel/values/members';
import type { Run } from '../../kernel/values/run';
import { writeWalk } from './generate';

/** The slot of a member whose subschemas depend on patterns. */
export const NO_SLOT = -1;
const BITS = 30;

/** A member or an item that fails. */
export interface Part {
  readonly key: Key;
  readonly value: unknown;
  /** Parts with the same slot get the same subschemas. */
  readonly slot: number;
  next: Part | undefined;
}

/** What a walk has found. */
export interface Walked {
  first: Part | undefined;
  last: Part | undefined;
  /** How many more parts are wanted. */
  wanted: number;
  /** The bits of the required members that it has seen. */
  present: number;
}

/** Says whether that was the last part wanted. */
export function addPart(walked: Walked, key: Key, value: unknown, slot: number): boolean {
  const part = { key, value, slot, next: undefined };
  if (walked.last === undefined) walked.first = part;
  else walked.last.next = part;
  walked.last = part;
  return --walked.wanted === 0;
}

interface Member {
  readonly schema: RuleRef;
  readonly slot: number;
  /** Only the first few required members have one. */
  readonly bit: number;
}

/** `depth` is that of the parts. */
export type Walk = (container: never, depth: number, walked: Walked) => void;

export class PartsWalk extends Warming<Walk> {
  readonly members = new Map<string, Member>();
  readonly slotOfOthers: number;

  constructor(readonly rule: ObjectRule | ArrayRule) {
    super();
    const { members } = this;
    let bits = 0;
    for (const [name, { schema, isRequired }] of 'named' in rule ? rule.named : [])
      members.set(name, { schema, slot: members.size, bit: isRequired && bits < BITS ? 1 << bits++ : 0 });
    const hasPatterns = 'named' in rule && rule.unnamed.some(({ only, except }) => only.length + except.length > 0);
    this.slotOfOthers = 'positions' in rule ? rule.positions.length : hasPatterns ? NO_SLOT : members.size;
  }

  run(container: object, depth: number, walked: Walked, run: Run): void {
    if (this.generated !== undefined) this.generated(container as never, depth, walked);
    else this.interpret(container, depth, walked, run);
  }

  private interpret(container: object, depth: number, walked: Walked, run: Run): void {
    this.warm(run, writeWalk, undefined);
    if (Array.isArray(container)) this.walkItems(container, depth, walked, run);
    else this.walkMembers(container as JsonObject, depth, walked, run);
  }

  private walkItems(items: unknown[], depth: number, walked: Walked, run: Run): void {
    const { positions, rest } = this.rule as ArrayRule;
    for (let index = 0; index < items.length; index++) {
      const slot = Math.min(index, positions.length);
      const schema = slot < positions.length ? positions[slot] : rest;
      if (schema === undefined) return;
      if (!passesQuickly(schema, items[index], depth, run) && addPart(walked, index, items[index], slot)) return;
    }
  }

  private walkMembers(object: JsonObject, depth: number, walked: Walked, run: Run): void {
    const { unnamed } = this.rule as ObjectRule;
    for (const name in object) {
      const value = hasOwnKey(object, name) ? object[name] : undefined;
      if (value === undefined) continue;
      const member = this.members.get(name);
      if (member !== undefined) walked.present |= member.bit;
      let passes = member === undefined || passesQuickly(member.schema, value, depth, run);
      for (let next = 0; member === undefined && passes && next < unnamed.length; next++) {
        const others = unnamed[next] as UnnamedMembers;
        passes = !passesFilter(others, name) || passesQuickly(others.schema, value, depth, run);
      }
      if (!passes && addPart(walked, name, value, member ? member.slot : this.slotOfOthers)) return;
    }
  }
}

const walks = /* @__PURE__ */ new WeakMap<object, PartsWalk>();

export function partsWalkOf({ isMerged, object, array }: Rule, type: TypeMask): PartsWalk | undefined {
  const rule = type === OBJECT ? object : array;
  return isMerged && rule ? entryOf(walks, rule, () => new PartsWalk(rule)) : undefined;
}
