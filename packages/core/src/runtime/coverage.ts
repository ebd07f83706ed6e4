import type { Pattern } from '../base/pattern';
import { notePlace } from './places';
import type { Run } from './run';

/** Which members or items a schema evaluates. `Test` is how a back end names a subschema. */
export interface Coverage<Test> {
  everything: boolean;
  names: Set<string>;
  patterns: Pattern[];
  /** The number of leading items. */
  leading: number;
  /** Items that pass one of these. */
  matching: Test[];
  /** More coverage, if the value passes (or fails) a subschema, or has the member of that name. */
  branches: { when: Test | string; is: boolean; coverage: Coverage<Test> }[];
}

/** The keys or indexes of a value that nothing has evaluated. */
export function findUnevaluated<Test>(
  root: Coverage<Test>,
  data: object,
  depth: number,
  run: Run,
  passes: (test: Test, data: unknown, depth: number) => boolean,
): (string | number)[] {
  const members = data as Record<string, unknown>;
  const present = Array.isArray(data) ? [] : Object.keys(data).filter((name) => members[name] !== undefined);
  let open: (string | number)[] = Array.isArray(data) ? Array.from(data.keys()) : present;
  const itemPasses = (test: Test, index: number) => {
    if (run.places) notePlace(run, depth + 1, data, index);
    return passes(test, members[index], depth + 1);
  };
  const active = new Set([root]);
  for (const { everything, names, patterns, leading, matching, branches } of active) {
    if (everything) return [];
    open = open.filter((key) =>
      typeof key === 'string'
        ? !names.has(key) && !patterns.some((pattern) => pattern.test(key))
        : key >= leading && !matching.some((test) => itemPasses(test, key)),
    );
    if (open.length === 0) break;
    for (const { when, is, coverage } of branches) {
      if ((typeof when === 'string' ? present.includes(when) : passes(when, data, depth)) === is) active.add(coverage);
    }
  }
  return open;
}
