import { equal, findDuplicate } from '../kernel/values/equality';
import { memberAt } from '../kernel/values/members';
import type { Run } from '../kernel/values/run';

/** A number that equal values share, from a glance at the strings in an object. It is far cheaper than a hash. */
function sketchOf(value: unknown): number {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return 0;
  let sketch = 0;
  for (const name in value) {
    const member = memberAt(value, name);
    if (typeof member === 'string' && member !== '')
      sketch += member.length * 961 + member.charCodeAt(member.length >> 1) * 31 + member.charCodeAt(member.length - 1);
  }
  return sketch;
}

/** Whether no two items are equal. In a short list of objects, sketches rule out most pairs. */
export function areUnique(items: readonly unknown[], depth: number, run: Run): boolean {
  if (items.length <= 3 || items.length > 20 || typeof items[0] !== 'object' || run.wide)
    return findDuplicate(items, depth, run) === undefined;
  const sketches = items.map(sketchOf);
  for (let later = 1; later < items.length; later++)
    for (let earlier = 0; earlier < later; earlier++)
      if ((sketches[earlier] || 0) === (sketches[later] || 0) && equal(items[later], items[earlier], depth + 1, run))
        return false;
  return true;
}
