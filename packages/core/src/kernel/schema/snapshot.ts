// Planning is put off until data needs it. What it will read is copied, so that a later change to a schema has no effect.

import { entryOf } from '../values/maps';
import type { Keyword } from './keyword';

const isContainer = (value: unknown) => typeof value === 'object' && value !== null;

/** A copy of the arrays and plain objects in a keyword's value, but for subschemas, which have their own nodes. */
export function snapshotOf(value: unknown, { subschemas, plan, validate, transform }: Keyword): unknown {
  const layout = subschemas?.layout;
  // Code that is called with the value may depend on which object that is.
  if (!plan || validate || transform) return value;
  if (Array.isArray(value) && (layout || !value.some(isContainer))) return value.slice();
  if (typeof layout === 'string') return value;
  const copies = new Map<unknown, Record<string, unknown>>();
  function copyOf(part: unknown): unknown {
    if (Array.isArray(part)) return entryOf(copies, part, () => part.slice() as never);
    const isData = (!layout || part === value) && isContainer(part) && Object.getPrototypeOf(part) === Object.prototype;
    return isData ? entryOf(copies, part, () => ({ ...part })) : part;
  }
  const copy = copyOf(value);
  for (const parts of copies.values()) for (const key of Object.keys(parts)) parts[key] = copyOf(parts[key]);
  return copy;
}
