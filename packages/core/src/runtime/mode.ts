/** The three forms of a branch in a `mode`. Where the mode changes nothing, they are the same. */
export interface BranchInMode<Test> {
  /** What a value must pass to fit the branch: marked members are neither required nor rejected. */
  readonly rule: Test;
  readonly rejecting: Test;
  readonly withoutMode: Test;
}

/** The verdict of a choice in a `mode`, from the branches that the value could pass. */
export function choicePassesInMode<Test>(
  branches: readonly BranchInMode<Test>[],
  isExclusive: boolean,
  data: unknown,
  depth: number,
  passes: (test: Test, data: unknown, depth: number) => boolean,
): boolean {
  const fitting = branches.filter((branch) => passes(branch.rule, data, depth));
  if (fitting.some((branch) => branch.rejecting !== branch.rule && !passes(branch.rejecting, data, depth)))
    return false;
  if (fitting.length < 2 || !isExclusive) return fitting.length > 0;
  return fitting.filter((branch) => passes(branch.withoutMode, data, depth)).length === 1;
}
