import { entriesOf, isContainer } from './subschemas.mjs';

/** A large real schema is not shrunk to the end. */
const LONGEST_MS = 8000;

const rebuilt = (like, entries) =>
  Array.isArray(like) ? entries.map(([, part]) => part) : Object.fromEntries(entries);

/** Smaller JSON values, the boldest first: with parts left out, a part in place of the whole, or one part smaller. */
function* smallerThan(value) {
  const entries = entriesOf(value);
  for (let size = Math.ceil(entries.length / 2); size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let start = 0; start < entries.length; start += size) yield rebuilt(value, entries.toSpliced(start, size));
  }
  for (const [, part] of entries) {
    for (const inner of [part, ...entriesOf(part).map(([, each]) => each)]) {
      if (isContainer(inner) && Array.isArray(inner) === Array.isArray(value)) yield inner;
    }
  }
  for (const [index, [key, part]] of entries.entries()) {
    for (const smaller of smallerThan(part)) yield rebuilt(value, entries.with(index, [key, smaller]));
  }
}

/** A small `{ schema, data }` that still fails. The schema keeps its dialect. */
export function shrink(example, stillFails) {
  const end = performance.now() + LONGEST_MS;
  const { $schema } = example.schema;
  function* candidates({ schema: { $schema: _, ...schema }, data }) {
    for (const smaller of smallerThan(data)) yield { schema: { $schema, ...schema }, data: smaller };
    for (const smaller of smallerThan(schema)) yield { schema: { $schema, ...smaller }, data };
  }
  let smallest = example;
  for (let previous; previous !== smallest; ) {
    previous = smallest;
    for (const candidate of candidates(previous)) {
      if (performance.now() > end) return smallest;
      if (!stillFails(candidate)) continue;
      smallest = candidate;
      break;
    }
  }
  return smallest;
}
