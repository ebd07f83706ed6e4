// The option `strip`. Marks are read off a whole value and noted, and only then is anything removed. So no removal can hide
// the condition of another.

import { isChoice, plansForKey } from '../../kernel/plan/closure';
import type { PlannedStep } from '../../kernel/plan/planned-steps';
import type { Key } from '../../kernel/schema/steps';
import { equal } from '../../kernel/values/equality';
import { type JsonObject, typeOf } from '../../kernel/values/json';
import { addTo, entryOf } from '../../kernel/values/maps';
import type { SecretPlace } from '../errors/secret-place';
import { deepCopy, hasJsonForm, shallowCopy } from '../walking/copy';
import { plansInForce, unknownKeys } from '../walking/in-force';
import { enterPart } from '../walking/verdicts';
import { Draft, hasParts, keysOf } from './copies';
import type { GeneralWalk } from './general';
import { leadsToMark, type Normalization, rejectsValue } from './normalization';

/** What is known of one part: whether it is rejected, and how it gets the notes that it needs inside. */
type Judge = (part: unknown, key: Key) => readonly [isRejected: boolean, noteInside: () => unknown];

/** An item may move, so any index is as good as another. */
const nameOf = (key: Key) => (typeof key === 'number' ? 0 : key);

export class Stripper {
  private hasNotes = false;
  private readonly jsonForms = new Map<object, unknown>();
  /** Each choice on the way down asks about all below it. */
  private readonly knownNoted = new Map<Normalization, Map<unknown, unknown>>();
  private readonly knownCleared = new Map<unknown, unknown>();

  constructor(private readonly walk: GeneralWalk) {}

  forget(): void {
    this.knownNoted.clear();
    this.knownCleared.clear();
  }

  /** A value without the members that were noted, or that the mode rejects now, or once those are gone. */
  stripped(normalization: Normalization, given: unknown, depth: number): unknown {
    for (let value = given; ; ) {
      const cleared = this.cleared(this.noted(normalization, value, depth, false), depth, this.knownCleared, false);
      if (Object.is(cleared, value)) return value;
      value = cleared;
    }
  }

  /** A value without its noted items too. */
  withoutNotedItems(value: unknown, depth: number): unknown {
    return this.cleared(value, depth, new Map(), true);
  }

  /** Whether the mode rejects a value as a whole. */
  rejects(normalization: Normalization, value: unknown, depth: number): boolean {
    return normalization.isStripped ?? this.markingSteps(normalization, value, depth).some(rejectsValue);
  }

  /** Notes what the mode rejects in a value. In one that `isGiven`, a transform may still want an instance as it is. */
  noted(normalization: Normalization, value: unknown, depth: number, isGiven: boolean): unknown {
    if (!normalization.marksParts) return value;
    const known =
      isGiven || normalization.isContextual ? undefined : entryOf(this.knownNoted, normalization, () => new Map());
    const result =
      known?.get(value) ??
      this.judgeParts(value, depth, isGiven, (container) => {
        const steps = this.markingSteps(normalization, container, depth);
        const rests = steps.flatMap((step) =>
          step.kind === 'unevaluated' ? [[step.schema, new Set(unknownKeys(step, container, depth))] as const] : [],
        );
        return (part, key) => {
          const plans = [...plansForKey(steps, key), ...rests.flatMap(([plan, keys]) => (keys.has(key) ? plan : []))];
          if (plans.length === 0) return [false, () => part];
          const inner = normalization.of(plans);
          enterPart(this.walk.run, container, key, depth);
          return [this.rejects(inner, part, depth + 1), () => this.noted(inner, part, depth + 1, isGiven)];
        };
      });
    if (typeof value === 'object') known?.set(value, result);
    return result;
  }

  /** Notes all that any mark could be meant for, whether it is in force or not. */
  notedAt(place: SecretPlace, value: unknown, depth: number, isGiven: boolean): unknown {
    if (place.isSecret || !place.touchesSecret) return value;
    return this.judgeParts(value, depth, isGiven, () => (part, key) => {
      const inner = place.at(key);
      return [inner.isSecret, () => this.notedAt(inner, part, depth + 1, isGiven)];
    });
  }

  /** A transform's result with the notes of what it was given. In a container that it has made, they go by name and value. */
  withNotesOf(before: unknown, after: unknown): unknown {
    if (!this.hasNotes) return after;
    const { copies, run } = this.walk;
    const given = new Set([before].filter(hasParts));
    const rejected = new Map<Key, unknown[]>();
    for (const container of given) {
      for (const key of copies.lineageOf(container).rejected ?? []) addTo(rejected, nameOf(key), container[key]);
      for (const part of Object.values(container)) if (hasParts(part)) given.add(part);
    }
    const follow = (value: unknown, depth: number): unknown =>
      given.has(value as JsonObject)
        ? value
        : this.judgeParts(value, depth, true, () => (part, key) => [
            (rejected.get(nameOf(key)) ?? []).some((other) => equal(other, part, 0, run)),
            () => follow(part, depth + 1),
          ]);
    return rejected.size > 0 ? follow(after, 0) : after;
  }

  /** What JSON would write for an object, as a copy, if that has parts. Otherwise nothing in it can be seen. */
  jsonFormOf(object: { toJSON(): unknown }, depth: number): unknown {
    const form = entryOf(this.jsonForms, object, () => object.toJSON());
    if (typeof form !== 'object' || form === null) return object;
    const own = Array.isArray(form) ? [...form] : shallowCopy(form);
    // JSON does not ask a second time either.
    if (hasJsonForm(own)) Reflect.deleteProperty(own, 'toJSON');
    const copy = deepCopy(own, depth, this.walk.run) as object;
    this.walk.copies.record(copy, { newcomer: copy, rejected: this.walk.copies.lineageOf(object).rejected });
    return copy;
  }

  private judgeParts(
    given: unknown,
    depth: number,
    isGiven: boolean,
    judgeFor: (container: JsonObject) => Judge,
  ): unknown {
    if (typeof given !== 'object' || given === null) return given;
    const value = !isGiven && hasJsonForm(given) ? this.jsonFormOf(given, depth) : given;
    if (!hasParts(value)) return value;
    if (depth > this.walk.run.maxDepth) this.walk.run.tooDeep();
    const [judge, draft] = [judgeFor(value), new Draft(this.walk.copies, value)];
    const rejected: Key[] = [];
    for (const key of keysOf(value)) {
      const part = value[key];
      const [isRejected, noteInside] = judge(part, key);
      if (isRejected) rejected.push(key);
      // An item may have to stay.
      if (!isRejected || typeof key === 'number') draft.set(key, part, noteInside());
    }
    draft.reject(rejected);
    this.hasNotes ||= rejected.length > 0;
    return draft.value;
  }

  /** The steps in force that lead to marks. A choice has its say through the step for its rejections. */
  private markingSteps({ plans }: Normalization, value: unknown, depth: number): PlannedStep[] {
    const type = typeOf(value);
    const inForce = new Set(plans);
    const found: PlannedStep[] = [];
    this.walk.forgetVerdicts();
    for (const { steps } of inForce) {
      for (const step of steps) {
        if (!(step.on & type) || isChoice(step) || !(rejectsValue(step) || leadsToMark(step))) continue;
        found.push(step);
        for (const plan of plansInForce(step, value, depth)) inForce.add(plan);
      }
    }
    return found;
  }

  /** Removes what was noted. */
  private cleared(value: unknown, depth: number, known: Map<unknown, unknown>, withItems: boolean): unknown {
    if (!this.hasNotes || !hasParts(value)) return value;
    if (known.has(value)) return known.get(value);
    const { copies, run } = this.walk;
    if (depth > run.maxDepth) run.tooDeep();
    // In place, data that the schema does not look into may be cyclic.
    known.set(value, value);
    const { rejected } = copies.lineageOf(value);
    const draft = new Draft(copies, value);
    for (const key of keysOf(value)) {
      if (typeof key === 'string' && rejected?.has(key)) draft.remove(key);
      else draft.set(key, value[key], this.cleared(value[key], depth + 1, known, withItems));
    }
    let result: object = draft.value;
    if (withItems && rejected && Array.isArray(result)) {
      result = result.filter((_, index) => !rejected.has(index));
      copies.record(result, { newcomer: result });
    }
    known.set(value, result);
    return result;
  }
}
