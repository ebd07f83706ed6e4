// In a union of ten or more tagged objects, the compiler judges a literal by the one object that has its tag. It would
// refuse a literal that only fits an object without that member, unless that object lists the member too.

import { groupBy } from '../collections';
import { behindNames, type Entry, entriesOf, reachedFrom, type TypeNode } from './nodes';

const FEWEST_TAGGED = 10;
const MOST_PARTS = 2000;

/** The object types in a type, through names, unions and intersections. Undefined if there are too many to look at. */
function objectsIn(start: TypeNode): TypeNode[] | undefined {
  const reached = new Set([start]);
  for (const { is, parts } of reached) {
    if (is === 'named' || is === 'union' || is === 'intersection') for (const part of parts) reached.add(part);
    if (reached.size > MOST_PARTS) return undefined;
  }
  return [...reached].filter(({ is }) => is === 'object');
}

function isTag({ field, type }: Entry): boolean {
  const value = behindNames(type);
  return field.name !== undefined && value.is === 'text' && value.isLiteral;
}

function listTagsIn(union: TypeNode): void {
  const options = union.parts.map((part) => objectsIn(part)?.flatMap(entriesOf) ?? []);
  const tags = [...groupBy(options.flat().filter(isTag), ({ field }) => field.key)].filter(
    ([, { length }]) => length >= FEWEST_TAGGED,
  );
  for (const [index, members] of options.entries()) {
    const isOpen = members.some(({ field }) => field.name === undefined);
    const missing = tags.filter(([key]) => !members.some(({ field }) => field.key === key));
    if (!isOpen || missing.length === 0) continue;
    const fields = missing.map(([, [first]]) => ({ ...(first as Entry).field, isOptional: true, comment: '' }));
    const listing: TypeNode = {
      is: 'object',
      fields,
      parts: fields.map(() => ({ is: 'text', text: 'unknown', isLiteral: false, parts: [] })),
    };
    const option = union.parts[index] as TypeNode;
    union.parts[index] =
      option.is === 'object' && !option.source
        ? { is: 'object', fields: [...fields, ...option.fields], parts: [...listing.parts, ...option.parts] }
        : { is: 'intersection', parts: [option, listing] };
  }
}

export function listTagsInUntagged(roots: readonly TypeNode[]): void {
  for (const node of reachedFrom(roots)) if (node.is === 'union') listTagsIn(node);
}
