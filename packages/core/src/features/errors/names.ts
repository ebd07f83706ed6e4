// What a message calls a subschema.

import type { Origin, Plan } from '../../kernel/plan/plan';
import { isSchemaPlan } from '../../kernel/plan/schema-plan';
import { parsePointer, valueAt } from '../../kernel/values/pointer';
import { splitFragment } from '../../kernel/values/uri';
import { referencedBy } from '../walking/tags';

/** The origin of a plan that an emitted module carries. It has no keywords to ask. */
export interface StoredOrigin extends Origin {
  readonly storedTitle: string | undefined;
}

export function ownTitleOf({ plain }: Plan): string | undefined {
  if (plain.isInline) return undefined;
  const title = isSchemaPlan(plain)
    ? plain.origin.keywords.find(({ keyword }) => keyword.isTitle)?.value
    : valueAt(plain.origin, ['storedTitle']);
  return typeof title === 'string' && title !== '' ? title : undefined;
}

/** That of a subschema, or of what it refers to. */
export function titleOf(plan: Plan): string | undefined {
  return ownTitleOf(plan) ?? ownTitleOf(referencedBy(plan));
}

/** The name of the definition that a plan refers to. */
export function definitionNameOf(plan: Plan): string | undefined {
  const target = referencedBy(plan);
  const [address, fragment] = splitFragment(target.location);
  return (target !== plan && (parsePointer(fragment).at(-1) ?? address.split('/').at(-1))) || undefined;
}
