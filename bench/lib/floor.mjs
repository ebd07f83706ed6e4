// The floor of a verdict: a bare recursive visit of every value of a document, which checks nothing.
import { parseAll } from './libraries.mjs';
import { timeEach } from './timing.mjs';

/** The number of values in a value, itself included. */
export function visit(value) {
  let count = 1;
  if (typeof value !== 'object' || value === null) return count;
  if (Array.isArray(value)) for (let index = 0; index < value.length; index++) count += visit(value[index]);
  else for (const name in value) count += visit(value[name]);
  return count;
}

/** It has no verdicts to compare. */
export const measureFloor = ({ lines, quick }) => ({ time: timeEach(parseAll(lines), visit, quick) });
