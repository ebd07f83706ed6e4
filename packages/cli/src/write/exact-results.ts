// The engine works on doubles. These put the typed numbers back into what it gives, for printing.
import type { SourceDocument } from '@polyschema/node';
import type { Sources } from '../sources';
import { canonical, exactly, exactValueOf, isRecord, mapLeaves, Numeral } from './numerals';

type Typed = number | Numeral;

/** The numbers under some keywords, such as `default`, in the schemas that were read. */
export class SchemaNumbers {
  private readonly byDouble = new Map<number, Map<string, Typed>>();
  private hasNumerals = false;

  constructor(sources: Sources, keywords: readonly string[]) {
    const collect = (value: unknown, isInside: boolean): void => {
      if (value instanceof Numeral || typeof value === 'number') {
        if (isInside) this.add(value);
      } else if (typeof value === 'object' && value !== null) {
        for (const [key, part] of Object.entries(value)) collect(part, isInside || keywords.includes(key));
      }
    };
    for (const document of sources.all()) collect(exactValueOf(document), false);
  }

  get areAllExact(): boolean {
    return !this.hasNumerals;
  }

  /** A value that comes from under the keywords, with its numbers as they were typed. */
  restore(value: unknown): unknown {
    if (this.areAllExact) return value;
    return mapLeaves(value, (leaf) => {
      const [typed = leaf, other] = this.byDouble.get(leaf as number)?.values() ?? [];
      if (other === undefined) return typed;
      throw new Error(
        `The schema has several numbers that a double rounds to ${leaf}, so the right one cannot be written`,
      );
    });
  }

  private add(typed: Typed): void {
    this.hasNumerals ||= typed instanceof Numeral;
    const double = typed instanceof Numeral ? Number(typed.text) : typed;
    this.byDouble.set(double, (this.byDouble.get(double) ?? new Map()).set(canonical(typed), typed));
  }
}

/** A normalised value with the numbers of its document and of its defaults as they were typed, also after coercion. */
export function exactlyNormalized(
  value: unknown,
  document: SourceDocument,
  defaults: SchemaNumbers,
  coerces: boolean,
): unknown {
  const restore = (after: unknown, before: unknown): unknown => {
    if (before === undefined) return defaults.restore(after);
    if (Array.isArray(after))
      return after.map((item, index) => restore(item, (Array.isArray(before) ? before : [before])[index]));
    if (isRecord(after)) {
      const earlier = (key: string) => (isRecord(before) && Object.hasOwn(before, key) ? before[key] : undefined);
      return Object.fromEntries(Object.entries(after).map(([key, part]) => [key, restore(part, earlier(key))]));
    }
    const source = Array.isArray(before) ? before[0] : before;
    if (typeof source === 'string' && typeof after === 'number') return exactly(after, source);
    if (!(source instanceof Numeral)) return after;
    if (after === Number(source.text)) return source;
    return after === String(Number(source.text)) ? source.text : after;
  };
  const before = exactValueOf(document);
  return before === document.value && defaults.areAllExact && !coerces ? value : restore(value, before);
}
