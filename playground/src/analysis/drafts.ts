import { isObject } from '@polyschema/core/toolkit';
import { dialects, type Subschema } from 'polyschema';
import { DRAFTS, keysOf, type Options } from '../state';
import { engineFor } from './engine';
import type { DraftRow } from './report';
import type { Text } from './text';
import { Trial } from './trial';

/** The keywords that can sway a verdict in some draft. Those that annotate or hold definitions work in any. */
const DECISIVE = new Set(
  dialects
    .filter(({ name }) => name in DRAFTS)
    .flatMap(({ keywords }) => [...keywords.values()])
    .filter(({ plan, subschemas, annotation }) => !annotation && (plan || (subschemas && subschemas.target !== 'none')))
    .map(({ name }) => name),
);

function ignoredIn({ schema, dialect, hiddenBy }: Subschema): string[] {
  const isInForce = (name: string) => (hiddenBy ? name === hiddenBy.name : dialect.keywords.has(name));
  return Object.keys(schema).filter((name) => DECISIVE.has(name) && !isInForce(name));
}

function withoutDialect(schema: unknown): unknown {
  if (!isObject(schema)) return schema;
  const { $schema, ...rest } = schema;
  return rest;
}

/** The verdict under each draft, whichever the schema's root names. */
export function compareDrafts(schema: Text, data: Text, options: Options): DraftRow[] {
  return keysOf(DRAFTS).map((draft) => {
    const trial = new Trial(engineFor({ ...options, draft }), schema, withoutDialect(schema.value));
    return { draft, ...trial.judge(data), ignored: [...new Set(trial.subschemas.flatMap(ignoredIn))] };
  });
}
