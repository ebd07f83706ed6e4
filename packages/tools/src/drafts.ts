import { type Dialect, SchemaError } from '@polyschema/core';
import { preview } from '@polyschema/core/toolkit';
import { type DraftName, drafts } from '@polyschema/dialects';

export type { DraftName };

/** Oldest first. */
export const DRAFTS: readonly Dialect[] = Object.values(drafts).map(({ dialect }) => dialect);

/** A dialect's position among the drafts, oldest first; -1 if it is none of them. */
export function rankOf({ uri }: Dialect): number {
  return DRAFTS.findIndex((draft) => draft.uri === uri);
}

export function findDraft(wanted: DraftName | Dialect): Dialect {
  const text = typeof wanted === 'string' ? wanted : wanted?.uri;
  const draft = DRAFTS.find(({ name, uri }) => text === name || text === uri);
  if (draft) return draft;
  const names = DRAFTS.map(({ name }) => name).join(', ');
  throw new SchemaError('invalid-option', `to must be one of ${names}, not ${preview(text)}`);
}

/** Whether a resource of another dialect may be embedded, which came in with vocabularies. */
export function embedsOtherDialects({ keywords }: Dialect): boolean {
  return [...keywords.values()].some(({ listsVocabularies }) => listsVocabularies);
}
