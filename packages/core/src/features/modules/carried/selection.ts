// Picks from the engine's source text what one module carries.

import type { Code } from '../../../generator/code';
import type { Declaration } from '../scope';
import type * as exported from './exports';
import type { Need } from './needs';

export type HelperName = keyof typeof exported;

interface Piece {
  readonly source: string;
  readonly uses: readonly string[];
  readonly onlyFor?: readonly Need[];
}

/** One without a key is always kept. */
type Member = Piece & { readonly key?: string };

export type Entry = (
  | (Piece & { readonly form?: undefined })
  | { readonly form: 'class' | 'table' | 'object'; readonly members: readonly Member[]; readonly parent?: string }
) & { readonly onlyFor?: Piece['onlyFor']; readonly fallback?: Piece };

export interface Selection {
  /** In an order in which they can run. */
  readonly declarations: Declaration[];
  /** The names of all the properties that they may read. */
  readonly mentioned: ReadonlySet<string>;
}

/** `isReplaced` says which members of objects the module has its own form of. */
export function select(
  entries: ReadonlyMap<string, Entry>,
  roots: Iterable<string>,
  needs: Pick<ReadonlySet<string>, 'has'>,
  isReplaced: (key: string) => boolean = () => false,
): Selection {
  const isNeeded = ({ onlyFor }: Pick<Piece, 'onlyFor'>) => onlyFor?.some((need) => needs.has(need)) ?? true;
  const [reached, mentioned] = [new Set(roots), new Set<string>()];

  function piecesOf(entry: Entry): readonly Piece[] {
    if (!isNeeded(entry)) return [entry.fallback ?? { source: '()=>{}', uses: [] }];
    if (!entry.form) return [entry];
    const isKept = (key: string) =>
      entry.form === 'table' ? needs.has(key) : mentioned.has(key) && !(entry.form === 'object' && isReplaced(key));
    return entry.members
      .filter(({ key }) => key === undefined || isKept(key))
      .map((member) => (isNeeded(member) ? member : { source: `${member.key}(){}`, uses: [] }));
  }

  const seen = new Set<string>();
  for (let count = -1; count < seen.size; ) {
    count = seen.size;
    for (const name of reached)
      for (const { source, uses } of entries.has(name) ? piecesOf(entries.get(name) as Entry) : []) {
        if (seen.size === seen.add(source).size) continue;
        for (const used of uses) reached.add(used);
        for (const property of source.match(/(?<=\.)\w+|(?<=[{,])\w+(?=:\w+[,}=])/g) ?? []) mentioned.add(property);
      }
  }

  const declarations = [...entries]
    .filter(([name]) => reached.has(name))
    .map(([name, entry]) => {
      const pieces = piecesOf(entry);
      const sources = pieces.map(({ source }) => source);
      const form = isNeeded(entry) && entry.form;
      const parent = entry.form && entry.parent ? ` extends ${entry.parent}` : '';
      const value =
        form === 'class' ? `class${parent}{${sources.join('')}}` : form ? `{${sources.join(',')}}` : sources[0];
      return { name, value: value as Code, uses: pieces.flatMap(({ uses }) => uses) };
    });
  return { declarations, mentioned };
}

/** It is parsed only when a module is written, so that no other program pays for that. */
export function readEntries(json: string): Map<string, Entry> {
  return new Map(JSON.parse(json, withoutPrototype));
}

function withoutPrototype(_: string, value: unknown): unknown {
  return typeof value === 'object' && !Array.isArray(value) ? Object.setPrototypeOf(value, null) : value;
}
