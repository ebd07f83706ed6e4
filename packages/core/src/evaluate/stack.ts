/** Reverses the top of a stack, so that what was pushed in order is popped in order. */
export function reverseFrom(stack: unknown[], start: number): void {
  for (let low = start, high = stack.length - 1; low < high; low++, high--) {
    const lowest = stack[low];
    stack[low] = stack[high];
    stack[high] = lowest;
  }
}
