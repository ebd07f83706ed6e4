import type { BranchInMode, Passes } from '../../kernel/rules/subjects';
import type { Run } from '../../kernel/values/run';

/** The verdict of a choice in a `mode`, from the branches that the value could pass. */
export function choicePassesInMode<Test>(
  branches: readonly BranchInMode<Test>[],
  isExclusive: boolean,
  data: unknown,
  depth: number,
  run: Run,
  passes: Passes<Test>,
): boolean {
  const holds = (test: Test) => passes(test, data, depth, run);
  const fitting = branches.filter(({ rule }) => holds(rule));
  if (fitting.some(({ rule, rejecting }) => rejecting !== rule && !holds(rejecting))) return false;
  if (fitting.length < 2 || !isExclusive) return fitting.length > 0;
  return fitting.filter(({ withoutMode }) => holds(withoutMode)).length === 1;
}
