import { parsePointer, type ValidationIssue, type Validator } from '@polyschema/core';
import { type SecretPlace, secretsOf } from '@polyschema/core/toolkit';
import { locate, type Outline, type SourceDocument, type Span } from '@polyschema/node';

/** All the text that stands for one location: with YAML anchors or repeated keys there is more than one stretch. */
function withOthers(outlines: readonly Outline[]): Outline[] {
  const all = new Set(outlines);
  for (const outline of all) for (const other of outline.also ?? []) all.add(other);
  return [...all];
}

function partsByKey(outlines: readonly Outline[], within: Span | undefined): Map<string, Outline[]> {
  const byKey = new Map<string, Outline[]>();
  for (const parts of new Set(outlines.map((outline) => (within ? outline.partsWithin?.(within) : outline.parts)))) {
    for (const [key, part] of parts ?? []) if (!byKey.get(key)?.push(part)) byKey.set(key, [part]);
  }
  return byKey;
}

/** Finds the text of the write-only values in a document, which no report may show. */
export class Secrets {
  private readonly root: SecretPlace;

  constructor(validator: Validator) {
    // The mark counts here even where the dialect ignores it: its author still means a secret.
    this.root = secretsOf(validator, 'writeOnly');
  }

  get exist(): boolean {
    return this.root.touchesSecret;
  }

  /** `within` keeps the search to a part of a JSON text. */
  spansIn(document: SourceDocument, errors: readonly ValidationIssue[], within?: Span): Span[] {
    if (!this.exist) return [];
    const pending = [{ outlines: [document.outline], place: this.root }];
    for (const { code, instanceLocation, suggestion } of errors) {
      // A password under a mistyped name is a password all the same.
      if (code !== 'unexpected-property' || suggestion === undefined) continue;
      const outline = locate(document, instanceLocation);
      if (within && (outline.start > within.end || outline.end < within.start) && !outline.also) continue;
      const path = [...parsePointer(instanceLocation).slice(0, -1), suggestion];
      pending.push({ outlines: [outline], place: path.reduce((place, key) => place.at(key), this.root) });
    }
    const spans: Span[] = [];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { place } = next;
      if (!place.touchesSecret) continue;
      const outlines = withOthers(next.outlines);
      if (place.isSecret)
        for (const outline of outlines) if (!outline.partsWithin && !outline.parts) spans.push(outline);
      for (const [key, parts] of partsByKey(outlines, within)) pending.push({ outlines: parts, place: place.at(key) });
    }
    return spans;
  }
}
