import type { AnnotationRule } from '../dialect/keyword';
import { groupBy } from '../group-by';
import { createRun } from '../options';
import { indexOver } from '../runtime/equality';

/** One value of one keyword at one location. */
export interface Annotation {
  readonly keyword: string;
  readonly value: unknown;
  readonly instanceLocation: string;
  readonly keywordLocation: string;
  readonly absoluteKeywordLocation: string;
}

/** What `at` gives. Dialect packages add their keywords to this interface, and so can plug-ins. */
export interface MergedAnnotations {
  readonly [keyword: string]: unknown;
}

export interface Annotations {
  /** The merged annotations at a JSON Pointer into the data; `{}` if there are none. */
  at(instanceLocation: string): MergedAnnotations;
  /** The locations that carry a keyword, or only those where its merged value passes `test`. */
  where(keyword: string, test?: (merged: unknown) => unknown): string[];
  /** Each annotation as it was collected: a schema's own before those of its subschemas. */
  all(): Annotation[];
}

function distinct(values: unknown[], maxDepth: number): unknown[] {
  if (values.length < 2) return values;
  const find = indexOver(values, createRun(maxDepth));
  return values.filter((value, position) => find(value, 0, position) < 0);
}

/** `rules` runs beside `list`. */
export function readAnnotations(
  list: readonly Annotation[],
  rules: readonly (AnnotationRule | undefined)[],
  maxDepth: number,
): Annotations {
  let byLocation: Map<string, number[]> | undefined;

  function at(instanceLocation: string): MergedAnnotations {
    byLocation ??= groupBy(list.keys(), (index) => (list[index] as Annotation).instanceLocation);
    const byKeyword = groupBy(byLocation.get(instanceLocation) ?? [], (index) => (list[index] as Annotation).keyword);
    const merged = [...byKeyword].map(([keyword, indexes]) => {
      const values = indexes.map((index) => list[index]?.value);
      const rule = rules[indexes[0] as number];
      return [keyword, rule?.merge ? rule.merge(values) : distinct(values, maxDepth)];
    });
    return Object.fromEntries(merged);
  }

  function where(keyword: string, test?: (merged: unknown) => unknown): string[] {
    const carriers = list.filter((annotation) => annotation.keyword === keyword);
    const locations = [...new Set(carriers.map((annotation) => annotation.instanceLocation))];
    return test ? locations.filter((location) => test(at(location)[keyword])) : locations;
  }

  return { at, where, all: () => list.slice() };
}
