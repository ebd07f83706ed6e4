import { type DraftName, drafts } from '@polyschema/dialects';

export const SYNTAXES = ['json', 'yaml'] as const;
export type Syntax = (typeof SYNTAXES)[number];

export type Draft = DraftName;
/** The labels of the drafts by their dialects' names, oldest first. */
export const DRAFTS = Object.fromEntries(Object.entries(drafts).map(([name, { label }]) => [name, label])) as Record<
  Draft,
  string
>;

export const TABS = {
  errors: 'Errors',
  annotations: 'Annotations',
  drafts: 'Drafts',
  diagram: 'Diagram',
  keywords: 'Keywords',
} as const;
export type Tab = keyof typeof TABS;

export type Side = 'schema' | 'data';

export interface Source {
  readonly text: string;
  readonly syntax: Syntax;
}

export interface Options {
  /** For a schema without `$schema`. */
  readonly draft: Draft;
  readonly assertFormats: boolean;
  readonly customKeywords: boolean;
}

/** All that a verdict depends on. */
export interface Input extends Options, Readonly<Record<Side, Source>> {}

/** All that a link carries. A change to its shape needs a new version in link.ts. */
export interface State extends Input {
  readonly tab: Tab;
}

export function keysOf<Key extends string>(table: Readonly<Record<Key, unknown>>): Key[] {
  return Object.keys(table) as Key[];
}
