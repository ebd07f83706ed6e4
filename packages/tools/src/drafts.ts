import type { Dialect } from '@polyschema/core';
import { drafts } from '@polyschema/dialects';

/** Oldest first. */
export const DRAFTS: readonly Dialect[] = Object.values(drafts).map(({ dialect }) => dialect);
