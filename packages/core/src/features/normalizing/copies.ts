// The general walk changes nothing that it is given. It copies a container on the first change, so that a branch that loses
// is simply dropped, and a change that spoils a value can be taken back.

import type { Key } from '../../kernel/schema/steps';
import type { JsonObject } from '../../kernel/values/json';
import { hasOwnKey, memberNames } from '../../kernel/values/members';
import type { Run } from '../../kernel/values/run';
import { addMember, copyOfInstance, deepCopy, natureOf, setMember, shallowCopy } from '../walking/copy';

/** What is known of where a container came from. Its copies share this. */
export interface Lineage {
  /** Set if it is not the given container of its place, but has taken that place: the first of its line. */
  readonly newcomer: object | undefined;
  /** Whether it is an array that coercion has put around a single value. */
  readonly isWrapper: boolean;
  /** The defaults that it lies in. */
  readonly defaults: readonly object[];
  /** The keys that `strip` is to remove, whatever becomes of the reason. */
  readonly rejected: ReadonlySet<Key> | undefined;
}

const GIVEN: Lineage = { newcomer: undefined, isWrapper: false, defaults: [], rejected: undefined };

/** Whether a value is an array or an object that may be looked into. */
export function hasParts(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && (Array.isArray(value) || natureOf(value) !== 'opaque');
}

export function keysOf(container: JsonObject): Iterable<Key> {
  return Array.isArray(container) ? container.keys() : memberNames(container);
}

export class Copies {
  private lineages: Map<unknown, Lineage> | undefined = undefined;
  /** Instances are not copied with the rest of the data, so the copy of one still shares its parts with what was given. */
  hasCopiedInstance = false;

  constructor(private readonly run: Run) {}

  lineageOf(container: unknown): Lineage {
    return this.lineages?.get(container) ?? GIVEN;
  }

  record(container: object, known: Partial<Lineage>): void {
    this.lineages ??= new Map();
    this.lineages.set(container, { ...this.lineageOf(container), ...known });
  }

  copyOf<Container extends object>(container: Container): Container {
    const isArray = Array.isArray(container);
    const isInstance = !isArray && natureOf(container, this.run) !== 'plain';
    this.hasCopiedInstance ||= isInstance;
    const keepsClass = !isArray && this.run.inheritedValue && Object.getPrototypeOf(container) !== Object.prototype;
    const copy = isArray ? [...container] : keepsClass ? copyOfInstance(container) : shallowCopy(container);
    const lineage = this.lineages?.get(container);
    if (lineage) this.lineages?.set(copy, lineage);
    return copy as Container;
  }

  /** Makes the changes in the given value itself, and gives that. A newcomer takes its place as it is. */
  writeBack(given: unknown, result: unknown): unknown {
    if (Object.is(given, result) || !hasParts(given) || !hasParts(result)) return result;
    const { newcomer, isWrapper } = this.lineageOf(result);
    const target = given as Record<string, unknown>;
    if (isWrapper && !Array.isArray(given)) Object.assign(result, [this.writeBack(given, result[0])]);
    if (newcomer) return result;
    const [keys, isPlain] = [Object.keys(result), !Array.isArray(given) && natureOf(given) === 'plain'];
    let kept = 0;
    for (const key of Object.keys(target)) {
      const before = target[key];
      if (key === keys[kept]) {
        kept++;
        const after = this.writeBack(before, result[key]);
        if (!Object.is(after, before)) target[key] = after;
      } else if (before !== undefined) {
        if (hasOwnKey(result, key) && !Array.isArray(given))
          setMember(result, key, this.writeBack(before, result[key]));
        delete target[key];
      }
    }
    for (const key of keys.slice(kept))
      (isPlain && !hasOwnKey(target, key) ? addMember : setMember)(target, key, result[key]);
    return given;
  }

  /** A result that shares no array or plain object with an instance that was given. */
  detached(result: unknown, depth: number): unknown {
    return this.hasCopiedInstance ? deepCopy(result, depth, this.run) : result;
  }
}

/** One container, which is copied on its first change. */
export class Draft {
  private copy: Record<Key, unknown> | undefined = undefined;

  constructor(
    private readonly copies: Copies,
    readonly given: JsonObject,
  ) {}

  get value(): JsonObject {
    return this.copy ?? this.given;
  }

  private get changed(): Record<Key, unknown> {
    this.copy ??= this.copies.copyOf(this.given);
    return this.copy;
  }

  /** Puts what has become of a part in its place. */
  set(key: Key, before: unknown, after: unknown): void {
    if (!Object.is(before, after)) setMember(this.changed, `${key}`, after);
  }

  remove(name: Key): void {
    delete this.changed[name];
  }

  /** Notes that `strip` is to remove these parts. */
  reject(keys: readonly Key[]): void {
    const { rejected } = this.copies.lineageOf(this.given);
    if (keys.every((key) => rejected?.has(key))) return;
    this.copies.record(this.changed, { rejected: new Set([...(rejected ?? []), ...keys]) });
  }
}
