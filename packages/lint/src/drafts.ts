// What is known of the published drafts, whichever of them an engine has.
import type { Dialect } from '@polyschema/core';

/** The number in the URI of a published draft, which grows with each; 0 for any other dialect. */
export function draftNumber({ uri }: Dialect): number {
  return Number(/json-schema\.org\/draft\D(\d+)/.exec(uri)?.[1] ?? 0);
}

/** The keywords that check something and came after draft 4. Asking the dialects would mean making all their tables. */
export const SINCE_DRAFT_4 =
  /^(const|contains|propertyNames|if|then|else|prefixItems|dependent(Required|Schemas)|unevaluated(Items|Properties)|m(in|ax)Contains|\$(dynamic|recursive)Ref|propertyDependencies)$/;

/** Published drafts first, the oldest of them first. */
export function oldest(dialects: readonly Dialect[]): Dialect | undefined {
  const age = (dialect: Dialect) => draftNumber(dialect) || Number.MAX_SAFE_INTEGER;
  return [...dialects].sort((a, b) => age(a) - age(b))[0];
}
