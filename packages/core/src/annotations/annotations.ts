import type { AnnotationRule } from '../dialect/keyword';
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

export class CollectedAnnotations implements Annotations {
  readonly #list: readonly Annotation[];
  readonly #rules: readonly (AnnotationRule | undefined)[];
  readonly #maxDepth: number;
  #byLocation: Map<string, number[]> | undefined;

  /** `rules` runs beside `list`. */
  constructor(list: readonly Annotation[], rules: readonly (AnnotationRule | undefined)[], maxDepth: number) {
    this.#list = list;
    this.#rules = rules;
    this.#maxDepth = maxDepth;
  }

  at(instanceLocation: string): MergedAnnotations {
    const found = new Map<string, { values: unknown[]; rule: AnnotationRule | undefined }>();
    for (const index of this.#index().get(instanceLocation) ?? []) {
      const { keyword, value } = this.#list[index] as Annotation;
      if (!found.has(keyword)) found.set(keyword, { values: [], rule: this.#rules[index] });
      found.get(keyword)?.values.push(value);
    }
    return Object.fromEntries(
      [...found].map(([keyword, { values, rule }]) => [
        keyword,
        rule?.merge ? rule.merge(values) : distinct(values, this.#maxDepth),
      ]),
    );
  }

  where(keyword: string, test?: (merged: unknown) => unknown): string[] {
    const carriers = this.#list.filter((annotation) => annotation.keyword === keyword);
    const locations = [...new Set(carriers.map((annotation) => annotation.instanceLocation))];
    return test ? locations.filter((location) => test(this.at(location)[keyword])) : locations;
  }

  all(): Annotation[] {
    return [...this.#list];
  }

  #index(): Map<string, number[]> {
    if (this.#byLocation) return this.#byLocation;
    const byLocation = new Map<string, number[]>();
    this.#list.forEach(({ instanceLocation }, index) => {
      if (!byLocation.get(instanceLocation)?.push(index)) byLocation.set(instanceLocation, [index]);
    });
    this.#byLocation = byLocation;
    return byLocation;
  }
}
