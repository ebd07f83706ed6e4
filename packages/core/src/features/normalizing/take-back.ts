// Valid data stays valid: of some defaults or removals that spoil it together, only the harmless ones are made.

import { typeOf } from '../../kernel/values/json';
import { memberNames } from '../../kernel/values/members';
import { valueAt } from '../../kernel/values/pointer';
import { type Replacement, withReplacements } from '../walking/replacements';
import { type Copies, hasParts } from './copies';
import type { GeneralWalk } from './general';
import type { Normalization } from './normalization';

/** After this many tries, defaults that spoil the value together are left out together. */
const THOROUGH_TRIES = 200;

type Kind = 'additions' | 'removals';

/** What one value has that the other lacks. The order is that of the names and then of the schema, and not of the data's keys. */
function listChanges(
  copies: Copies,
  before: unknown,
  after: unknown,
  path: readonly string[],
  changes: Replacement[],
): Replacement[] {
  if (before === after) return changes;
  if (before === undefined || after === undefined) {
    changes.push({ path, value: after });
  } else if (hasParts(before) && hasParts(after) && typeOf(before) === typeOf(after)) {
    const [old, now] = [copies.lineageOf(before), copies.lineageOf(after)];
    // A transform may have moved the parts, which then cannot be compared.
    if (old.newcomer !== now.newcomer && !(old.isWrapper && now.isWrapper)) return changes;
    const keys = Array.isArray(before) ? Object.keys(before) : memberNames(before).sort();
    for (const key of new Set([...keys, ...Object.keys(after)]))
      listChanges(copies, valueAt(before, [key]), valueAt(after, [key]), [...path, key], changes);
  }
  return changes;
}

/** Makes those changes of one kind to a valid value that keep it valid. */
export function withHarmlessChanges(
  walk: GeneralWalk,
  normalization: Normalization,
  valid: unknown,
  spoilt: unknown,
  depth: number,
  kind: Kind,
): unknown {
  const { copies } = walk;
  const isAdding = kind === 'additions';
  const all = listChanges(copies, valid, spoilt, [], []).filter(({ value }) => (value !== undefined) === isAdding);
  let value = valid;
  let tries = 0;

  function makeSome(changes: readonly Replacement[]): void {
    walk.spend(1 + (all.length >> 4));
    const changed = withReplacements(value, changes, (container) => copies.copyOf(container));
    if (walk.passes(normalization, changed, depth)) {
      value = changed;
    } else if (changes.length > 1 && (++tries < THOROUGH_TRIES || !isAdding)) {
      makeSome(changes.slice(0, changes.length >> 1));
      makeSome(changes.slice(changes.length >> 1));
    }
  }

  makeSome(all);
  return value;
}
