import type { AnnotationRule } from '../../kernel/schema/keyword';
import type { Key } from '../../kernel/schema/steps';
import { indexOver } from '../../kernel/values/equality';
import { addTo } from '../../kernel/values/maps';
import { pointerStep } from '../../kernel/values/pointer';
import type { Run } from '../../kernel/values/run';
import { setMember } from '../walking/copy';
import type { AnnotationWalk, Descent, LocatedAnnotation, Trace } from './walk';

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

export const NO_ANNOTATIONS: Annotations = /* @__PURE__ */ Object.freeze({
  at: () => ({}),
  where: () => [],
  all: () => [],
});

/** How to read the annotations off a trace. */
export interface Reading {
  readonly only: readonly string[] | undefined;
  readonly defaultAsExample: boolean;
  readonly run: Run;
}

/** The annotations of a walk, with the examples that defaults count as, and without those that were not asked for. */
function annotationsOf({ leading }: AnnotationWalk, { only, defaultAsExample }: Reading): readonly LocatedAnnotation[] {
  if (!defaultAsExample && !only) return leading;
  const all = leading.flatMap((located) => {
    const { rule, exampleRule, value } = located.annotation;
    if (!defaultAsExample || !rule?.exampleFor) return located;
    const example = { ...located.annotation, keyword: rule.exampleFor, value: [value], rule: exampleRule };
    return [located, { annotation: example, pointer: located.pointer }];
  });
  return only ? all.filter(({ annotation }) => only.includes(annotation.keyword)) : all;
}

/** Calls back for each descent in a trace, with its locations. */
function forEachDescent(
  trace: Trace,
  visit: (walk: AnnotationWalk, instanceLocation: string, keywordLocation: string) => void,
) {
  const open = [{ end: Infinity, instanceLocation: '', keywordLocation: '' }];
  for (let index = 0; index < trace.length; index += 3) {
    while ((open.at(-1) as { end: number }).end <= index) open.pop();
    const outer = open.at(-1) as (typeof open)[number];
    const [descent, key, end] = [
      trace[index] as Descent,
      trace[index + 1] as Key | undefined,
      trace[index + 2] as number,
    ];
    const instanceLocation = key === undefined ? outer.instanceLocation : outer.instanceLocation + pointerStep(key);
    const keywordLocation = outer.keywordLocation + descent.pointer;
    visit(descent.walk, instanceLocation, keywordLocation);
    if (end > index + 3) open.push({ end, instanceLocation, keywordLocation });
  }
}

/** The walks that were applied to the root value. */
function walksAtRoot(trace: Trace): AnnotationWalk[] {
  const walks: AnnotationWalk[] = [];
  for (let index = 0; index < trace.length; ) {
    const isAtRoot = trace[index + 1] === undefined;
    if (isAtRoot) walks.push((trace[index] as Descent).walk);
    index = isAtRoot ? index + 3 : (trace[index + 2] as number);
  }
  return walks;
}

function walksByLocation(trace: Trace): Map<string, AnnotationWalk[]> {
  const byLocation = new Map<string, AnnotationWalk[]>();
  forEachDescent(trace, (walk, location) => {
    if (walk.leading.length > 0) addTo(byLocation, location, walk);
  });
  return byLocation;
}

function distinct(values: unknown[], run: Run): unknown[] {
  if (values.length < 2) return values;
  if (values.length < 8 && values.every((value) => typeof value === 'string'))
    return values.filter((value, position) => values.indexOf(value) === position);
  const find = indexOver(values, run);
  return values.filter((value, position) => find(value, 0, position) < 0);
}

function merge(walks: readonly AnnotationWalk[], reading: Reading): MergedAnnotations {
  const groups: { keyword: string; rule: AnnotationRule | undefined; values: unknown[] }[] = [];
  // A location has few keywords, but may have thousands.
  let byKeyword: Map<string, (typeof groups)[number]> | undefined;
  for (const walk of walks) {
    for (const { annotation } of annotationsOf(walk, reading)) {
      const { keyword, rule, value } = annotation;
      if (groups.length === 16) byKeyword ??= new Map(groups.map((group) => [group.keyword, group]));
      const known = byKeyword ? byKeyword.get(keyword) : groups.find((group) => group.keyword === keyword);
      if (known) known.values.push(value);
      else groups.push({ keyword, rule, values: [value] });
      if (!known) byKeyword?.set(keyword, groups.at(-1) as (typeof groups)[number]);
    }
  }
  const merged = {};
  for (const { keyword, rule, values } of groups)
    setMember(merged, keyword, rule?.merge ? rule.merge(values) : distinct(values, reading.run));
  return merged;
}

/** Locations and merged values are worked out only when they are asked for. */
export function readAnnotations(trace: Trace, reading: Reading): Annotations {
  let byLocation: Map<string, AnnotationWalk[]> | undefined;

  function at(instanceLocation: string): MergedAnnotations {
    if (instanceLocation === '') return merge(walksAtRoot(trace), reading);
    byLocation ??= walksByLocation(trace);
    return merge(byLocation.get(instanceLocation) ?? [], reading);
  }

  function where(keyword: string, test?: (merged: unknown) => unknown): string[] {
    const locations = new Set<string>();
    forEachDescent(trace, (walk, location) => {
      if (annotationsOf(walk, reading).some(({ annotation }) => annotation.keyword === keyword))
        locations.add(location);
    });
    return [...locations].filter((location) => !test || test(at(location)[keyword]));
  }

  function all(): Annotation[] {
    const list: Annotation[] = [];
    forEachDescent(trace, (walk, instanceLocation, base) => {
      for (const { annotation, pointer } of annotationsOf(walk, reading)) {
        const { keyword, value, location } = annotation;
        list.push({
          keyword,
          value,
          instanceLocation,
          keywordLocation: base + pointer,
          absoluteKeywordLocation: location,
        });
      }
    });
    return list;
  }

  return { at, where, all };
}
