import { isObject } from '@polyschema/core/toolkit';
import type { Outline, Span } from '@polyschema/node';
import { isSame } from '../values/numerals';
import { pairMembers } from './pairing';
import type { TextEdits } from './text-edits';

export interface Addition {
  /** Undefined for an item of an array. */
  readonly key: string | undefined;
  readonly value: unknown;
}

/** A member or item of the original text, and what becomes of it. */
export interface Slot {
  readonly outline: Outline;
  readonly isKept: boolean;
  /** What is added after it. */
  readonly followers: Addition[];
}

export interface Reshaping {
  readonly outline: Outline;
  readonly path: readonly string[];
  /** In the order of the text. */
  readonly slots: readonly Slot[];
  /** What is added before all. */
  readonly leaders: readonly Addition[];
  /** Takes a span away. */
  remove(span: Span): void;
}

/** How one syntax spells the changes. */
export interface Layout {
  comments(text: string): Span[];
  rename(edits: TextEdits, name: Span, key: string): void;
  replace(edits: TextEdits, outline: Outline, value: unknown): void;
  /** Adds and removes parts. Unless `takesEmpty`, at least one is kept. */
  reshape(edits: TextEdits, reshaping: Reshaping): void;
  takesEmpty?(edits: TextEdits, outline: Outline): boolean;
  /** Whether a part of a container is written elsewhere, as a YAML alias or a merged member is. */
  borrowing?(edits: TextEdits, container: Outline, part: Outline): 'alias' | 'merged' | undefined;
}

export interface EditOptions {
  /** Whether members move and change their names. The comments of one that is gone are then kept. */
  readonly isRewrite?: boolean;
  /** Whether a changed alias is written out. Otherwise it is trusted to follow its anchor. */
  readonly expandsAliases?: boolean;
}

const startOf = ({ name, start }: Outline) => name?.start ?? start;

/** Changes the text of a value into that of another, and touches only what differs. */
export class Editor {
  constructor(
    private readonly edits: TextEdits,
    private readonly layout: Layout,
    private readonly options: EditOptions,
  ) {}

  change(outline: Outline, before: unknown, after: unknown, path: readonly string[] = []): void {
    if (isSame(before, after)) return;
    const areArrays = Array.isArray(before) && Array.isArray(after);
    if (areArrays || (isObject(before) && isObject(after))) {
      this.changeParts(outline, before as Record<string, unknown>, after as Record<string, unknown>, path, areArrays);
    } else this.layout.replace(this.edits, outline, after);
  }

  private changeParts(
    outline: Outline,
    before: Record<string, unknown>,
    after: Record<string, unknown>,
    path: readonly string[],
    isArray: boolean,
  ): void {
    const { edits, layout, options } = this;
    const pairs = pairMembers(before, after, !isArray && options.isRewrite === true);
    const kept = new Set(pairs.values());
    const own = [...(outline.parts ?? [])].filter(([, part]) => layout.borrowing?.(edits, outline, part) !== 'merged');
    const slots = new Map<string, Slot>(
      own
        .sort(([, a], [, b]) => startOf(a) - startOf(b))
        .map(([key, part]) => [key, { outline: part, isKept: kept.has(key), followers: [] }]),
    );
    const last = [...slots.values()].findLast(({ isKept }) => isKept);
    if (!last && kept.size === 0 && !layout.takesEmpty?.(edits, outline)) {
      layout.replace(edits, outline, after);
      return;
    }
    const leaders: Addition[] = [];
    let [previous, pending]: [Slot | undefined, Addition[]] = [undefined, []];
    for (const [key, value] of Object.entries(after)) {
      const original = pairs.get(key);
      const slot = original === undefined ? undefined : slots.get(original);
      if (original === undefined || !slot) {
        const isNew =
          original === undefined || (options.expandsAliases && !(original === key && isSame(before[key], value)));
        if (isNew) pending.push({ key: isArray ? undefined : key, value });
        continue;
      }
      for (const addition of pending) (previous?.followers ?? leaders).push(addition);
      [previous, pending] = [slot, []];
      const { outline: part } = slot;
      if (original !== key && part.name) layout.rename(edits, part.name, key);
      if (layout.borrowing?.(edits, outline, part) !== 'alias')
        this.change(part, before[original], value, [...path, key]);
      else if (options.expandsAliases && !isSame(before[original], value)) layout.replace(edits, part, value);
    }
    for (const addition of pending) (last?.followers ?? leaders).push(addition);
    const all = [...slots.values()];
    if (leaders.length === 0 && all.every(({ isKept, followers }) => isKept && followers.length === 0)) return;
    const remove = (span: Span) => {
      if (options.isRewrite) edits.rescueComments(span);
      edits.replace(span, '');
    };
    layout.reshape(edits, { outline, path, slots: all, leaders, remove });
  }
}
