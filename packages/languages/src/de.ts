// German. A language model wrote it, and no native speaker has reviewed it.
import type { Messages, ValidationIssue } from '@polyschema/core';
import { phrases } from './de/phrases';

function unusableReference({ keyword, expected }: ValidationIssue): string {
  const pointer = (expected as { $data?: string }).$data;
  const where = pointer === undefined ? 'in den Daten' : `bei ${JSON.stringify(pointer)}`;
  return `kann nicht geprüft werden: "${keyword}" kann mit dem Wert ${where} nichts anfangen`;
}

function duplicateProperty({ expected, actual }: ValidationIssue): string {
  const message = `muss Elemente haben, die sich in ${JSON.stringify(expected)} unterscheiden`;
  return Array.isArray(actual) ? `${message}, aber die Elemente ${actual.join(' und ')} tun das nicht` : message;
}

/** For the option `messages`. Beside the phrases it has the two codes that `polyschema/keywords` adds. */
export const messages: Messages = {
  phrases,
  'unusable-reference': unusableReference,
  'duplicate-property': duplicateProperty,
};
