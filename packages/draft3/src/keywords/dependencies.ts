import type { Subschemas } from '@polyschema/core';
import { defineKeyword } from '@polyschema/core/lean';
import { keywordOfDraft4 } from '../inherited';

const later = keywordOfDraft4('dependencies');
const subschemas = later.subschemas as Subschemas & { layout: (value: unknown) => string[][] };

function withLists(value: unknown): object {
  const entries = Object.entries(value as object);
  return Object.fromEntries(entries.map(([name, entry]) => [name, typeof entry === 'string' ? [entry] : entry]));
}

/** As in draft 4, but one name needs no list around it. */
export const dependencies = defineKeyword({
  ...later,
  subschemas: { ...subschemas, layout: (value) => subschemas.layout(withLists(value)) },
  plan: (value, context) => later.plan?.(withLists(value), context),
});
