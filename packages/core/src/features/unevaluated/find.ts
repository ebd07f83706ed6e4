import type { Coverage, Passes } from '../../kernel/rules/subjects';
import { memberNames } from '../../kernel/values/members';
import type { Run } from '../../kernel/values/run';

/** The keys or indexes of a value that nothing has evaluated. */
export function findUnevaluated<Test>(
  root: Coverage<Test>,
  data: object,
  depth: number,
  run: Run,
  passes: Passes<Test>,
): (string | number)[] {
  const members = data as Record<string, unknown>;
  const present = Array.isArray(data) ? [] : memberNames(members);
  let open: (string | number)[] = Array.isArray(data) ? Array.from(data.keys()) : present;
  const itemPasses = (test: Test, index: number) => {
    run.places?.note(depth + 1, data, index);
    return passes(test, members[index], depth + 1, run);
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
      if ((typeof when === 'string' ? present.includes(when) : passes(when, data, depth, run)) === is)
        active.add(coverage);
    }
  }
  return open;
}
