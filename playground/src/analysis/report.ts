// What the worker tells the page, as plain data.
import type { Span } from '@polyschema/node/read';
import type { Draft, Side } from '../state';

export interface Place {
  readonly side: Side;
  readonly span: Span;
  /** A JSON Pointer; undefined where the text has no structure to point into. */
  readonly pointer?: string;
}

export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly place: Place;
  /** The keyword that objects, and where it stands if that is in the user's schema. */
  readonly origin?: Origin;
  readonly causes?: readonly Problem[];
}

export interface Origin {
  readonly label: string;
  readonly place: Place | undefined;
}

export interface AnnotatedLocation {
  readonly place: Place;
  /** `merged` is JSON text. */
  readonly keywords: readonly { readonly name: string; readonly merged: string; readonly origins: readonly Origin[] }[];
}

/** `undecided`: the data cannot be read, or is beyond a limit. */
export type Verdict = 'valid' | 'invalid' | 'bad-schema' | 'undecided';

export interface Judgement {
  readonly verdict: Verdict;
  readonly problems: readonly Problem[];
  /** Whether the engine found more errors than it lists. */
  readonly truncated?: boolean;
}

export interface DraftRow extends Judgement {
  readonly draft: Draft;
  /** Keywords in the schema that mean something in another draft and nothing here. */
  readonly ignored: readonly string[];
}

export interface Report extends Judgement {
  /** The name of the dialect that the schema was read in. */
  readonly dialect?: string;
  readonly annotations: readonly AnnotatedLocation[];
  /** Empty unless both texts can be read. */
  readonly drafts: readonly DraftRow[];
}
