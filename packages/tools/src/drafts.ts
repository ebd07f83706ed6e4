import type { Dialect } from '@polyschema/core';
import { draft4 } from '@polyschema/draft4';
import { draft6 } from '@polyschema/draft6';
import { draft7 } from '@polyschema/draft7';
import { draft2019 } from '@polyschema/draft2019';
import { draft2020 } from '@polyschema/draft2020';

/** Oldest first. */
export const DRAFTS: readonly Dialect[] = [draft4, draft6, draft7, draft2019, draft2020];
