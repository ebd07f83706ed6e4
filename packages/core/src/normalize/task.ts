/** A recursive computation that yields its sub-computations and is sent their results. */
export type Task<Result = unknown> = Generator<Task, Result, unknown>;

/** Runs a task on a stack of our own, so that deep data cannot overflow the real one. */
export function perform(root: Task): unknown {
  const stack = [root];
  let result: unknown;
  for (let task = stack.at(-1); task; task = stack.at(-1)) {
    const { done, value } = task.next(result);
    if (done) stack.pop();
    else stack.push(value);
    result = value;
  }
  return result;
}
