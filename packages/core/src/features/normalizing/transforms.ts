import { typesOfKeyword } from '../../kernel/kinds/children';
import type { StepOf } from '../../kernel/plan/planned-steps';
import type { Key } from '../../kernel/schema/steps';
import { equal } from '../../kernel/values/equality';
import { typeOf } from '../../kernel/values/json';
import { isPromise } from '../../kernel/values/keyword-call';
import { entryOf } from '../../kernel/values/maps';
import { valueAt } from '../../kernel/values/pointer';
import type { Run } from '../../kernel/values/run';
import { hasParts, keysOf } from './copies';

export type Transform = StepOf<'transform'>;

export function isFor({ definition }: Transform, data: unknown, run: Run): boolean {
  return (typeOf(data) & typesOfKeyword(definition, run)) !== 0 && !run.wide?.excludes(definition.appliesTo, data);
}

/** What a keyword makes of a value. One that gives undefined leaves it as it is. */
export function applyTransform(step: Transform, data: unknown, depth: number, run: Run): unknown {
  const { definition, holder, value, blame } = step;
  try {
    const own = { schema: holder, context: run.context };
    const context = definition.contextual && run.places ? Object.assign(run.places.contextAt(depth, data), own) : own;
    const given = run.wide ? run.wide.argumentFor(step, data) : data;
    const result = definition.transform?.(value, given, context as never);
    if (result !== given && isPromise(result))
      throw new Error('its "transform" returned a promise, but must be synchronous');
    return result === undefined || result === given ? data : result;
  } catch (cause) {
    throw blame(cause);
  }
}

/** A schema that is written out twice says no more than one that is referred to twice. */
function isSame(a: object, b: object, run: Run): boolean {
  const [one, other] = [a, b] as [Transform, Transform];
  return (
    a === b ||
    (Object.hasOwn(a, 'definition') && one.definition === other.definition && equal(one.holder, other.holder, 0, run))
  );
}

/** One place in the data, with what the user's functions have made of values there, in any branch and any attempt. */
class Place {
  readonly results: { readonly by: object; readonly given: unknown; readonly result: unknown }[] = [];
  private below: Map<Key, Past> | undefined = undefined;

  untouchedPart(key: Key): Past {
    this.below ??= new Map();
    return entryOf(this.below, key, () => new Past());
  }
}

/** The transforms that a value and its parts have been through. It never changes, so a losing branch leaves no trace in it. */
export class Past {
  constructor(
    private readonly place = new Place(),
    private readonly applied: readonly Transform[] = [],
    private readonly parts?: ReadonlyMap<Key, Past>,
  ) {}

  get isEmpty(): boolean {
    return this.applied.length === 0 && this.parts === undefined;
  }

  /** How many transforms the value itself has been through. */
  get length(): number {
    return this.applied.length;
  }

  has(transform: Transform, run: Run): boolean {
    return this.applied.some((other) => isSame(other, transform, run));
  }

  and(transform: Transform): Past {
    return new Past(this.place, [...this.applied, transform], this.parts);
  }

  /** The past of a new value at the same place. */
  afresh(): Past {
    return this.isEmpty ? this : new Past(this.place);
  }

  /** The past of a value that is put together from two that were made apart. */
  with(other: Past): Past {
    if (other === this || other.isEmpty) return this;
    const parts = [...(other.parts ?? [])].map(([key, part]) => [key, this.ofPart(key).with(part)] as const);
    return new Past(this.place, [...new Set([...this.applied, ...other.applied])], this.parts).withParts(parts);
  }

  ofPart(key: Key): Past {
    return this.parts?.get(key) ?? this.place.untouchedPart(key);
  }

  withParts(changed: readonly (readonly [Key, Past])[]): Past {
    return changed.length === 0
      ? this
      : new Past(this.place, this.applied, new Map([...(this.parts ?? []), ...changed]));
  }

  /** Runs a transform or a conversion, unless it has met this value at this place before. */
  once(by: object, given: unknown, run: Run, work: () => unknown): unknown {
    const { results } = this.place;
    const known = results.find(
      (other) =>
        isSame(other.by, by, run) &&
        (Object.is(other.given, given) || (hasParts(given) && equal(other.given, given, 0, run))),
    );
    if (known) return known.result === known.given ? given : known.result;
    const result = work();
    results.push({ by, given, result });
    return result;
  }

  /** The past of a value that has taken the place of another. A part that has moved, as in sorting, takes its own along. */
  moved(before: unknown, after: unknown, run: Run): Past {
    if (this.isEmpty) return this;
    const byValue = new Map<unknown, Past>();
    const pending: [Past, unknown][] = [[this, before]];
    for (const [past, value] of pending) {
      byValue.set(value, past);
      for (const [key, part] of past.parts ?? []) pending.push([part, valueAt(value, [key])]);
    }
    function follow(past: Past, old: unknown, value: unknown, depth: number): Past {
      const known = Object.is(old, value) ? past : byValue.get(value);
      if (known || !hasParts(value)) return known ?? past;
      if (depth > run.maxDepth) run.tooDeep();
      const parts = [...keysOf(value)].map(
        (key) => [key, follow(past.ofPart(key), valueAt(old, [key]), value[key], depth + 1)] as const,
      );
      return past.withParts(parts.filter(([, part]) => !part.isEmpty));
    }
    const { applied, parts } = follow(this, before, after, 0);
    return new Past(this.place, [...new Set([...this.applied, ...applied])], parts);
  }
}
