// The one list of dialects. After a change, `npm run sync` writes what follows from it into manifests and docs.
import type { Dialect } from '@polyschema/core';
import { draft3 } from '@polyschema/draft3';
import { draft4 } from '@polyschema/draft4';
import { draft6 } from '@polyschema/draft6';
import { draft7 } from '@polyschema/draft7';
import { draft2019 } from '@polyschema/draft2019';
import { draft2020 } from '@polyschema/draft2020';
import { openapi30, openapi31, openapi32, swagger20 } from '@polyschema/openapi';
import { v1 } from '@polyschema/v1';

/** A release of JSON Schema itself. */
export interface Draft {
  readonly dialect: Dialect;
  /** Its name for people. */
  readonly label: string;
  /** Its folder in the official test suite. */
  readonly folder: string;
  /** Its number in the `compatibility` of that suite's cases. */
  readonly release: number;
}

/** By the name of its dialect and of its package, oldest first. */
export const drafts = {
  draft3: { dialect: draft3, label: 'Draft 3', folder: 'draft3', release: 3 },
  draft4: { dialect: draft4, label: 'Draft 4', folder: 'draft4', release: 4 },
  draft6: { dialect: draft6, label: 'Draft 6', folder: 'draft6', release: 6 },
  draft7: { dialect: draft7, label: 'Draft 7', folder: 'draft7', release: 7 },
  draft2019: { dialect: draft2019, label: '2019-09', folder: 'draft2019-09', release: 2019 },
  draft2020: { dialect: draft2020, label: '2020-12', folder: 'draft2020-12', release: 2020 },
  v1: { dialect: v1, label: 'v1', folder: 'v1', release: 9999 },
} satisfies Record<string, Draft>;

export type DraftName = keyof typeof drafts;

function listAll(): Dialect[] {
  const released = Object.values(drafts).map(({ dialect }) => dialect);
  return [...new Set([draft7, ...released, openapi30, openapi31, openapi32, swagger20])];
}

/** Every dialect that comes with Polyschema. The first, draft 7, is the default. */
export const dialects: readonly Dialect[] = /* @__PURE__ */ listAll();
