import { parsePointer, type SchemaGraph, type Subschema, type ValidationIssue } from '@polyschema/core';
import { locate, type Outline, type SourceDocument, type Span } from '@polyschema/node';
import { allSubschemas, type Member, membersOf } from './subschemas';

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
  private readonly marks: ReadonlySet<Subschema>;
  /** A dynamic reference may lead to any of these. */
  private readonly dynamicAnchors: readonly Subschema[];

  constructor(private readonly graph: SchemaGraph) {
    const all = allSubschemas(graph);
    const having = (test: (member: Member) => boolean) => all.filter((node) => membersOf(node).some(test));
    // The mark counts here even where the dialect ignores it: its author still means a secret.
    this.marks = new Set(
      having(({ name, value, keyword }) => value === true && (name === 'writeOnly' || keyword?.onlyFor === 'write')),
    );
    this.dynamicAnchors = having(({ keyword }) => keyword?.identifies === 'dynamicAnchor');
  }

  get exist(): boolean {
    return this.marks.size > 0;
  }

  /** `within` keeps the search to a part of a JSON text. */
  spansIn(document: SourceDocument, errors: readonly ValidationIssue[], within?: Span): Span[] {
    if (!this.exist) return [];
    const pending = [{ outlines: [document.outline], nodes: this.step([this.graph.root], []), isSecret: false }];
    for (const { code, instanceLocation, suggestion } of errors) {
      // A password under a mistyped name is a password all the same.
      if (code !== 'unexpected-property' || suggestion === undefined) continue;
      const outline = locate(document, instanceLocation);
      if (within && (outline.start > within.end || outline.end < within.start) && !outline.also) continue;
      const nodes = this.step([this.graph.root], [...parsePointer(instanceLocation).slice(0, -1), suggestion]);
      pending.push({ outlines: [outline], nodes, isSecret: false });
    }
    const spans: Span[] = [];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const isSecret = next.isSecret || next.nodes.some((node) => this.marks.has(node));
      const outlines = withOthers(next.outlines);
      if (isSecret) for (const outline of outlines) if (!outline.partsWithin && !outline.parts) spans.push(outline);
      for (const [key, parts] of partsByKey(outlines, within)) {
        const nodes = isSecret ? [] : this.step(next.nodes, [key]);
        if (isSecret || nodes.length > 0) pending.push({ outlines: parts, nodes, isSecret });
      }
    }
    return spans;
  }

  private step(nodes: readonly Subschema[], path: readonly string[]): Subschema[] {
    const [covered, found] = [new Set<Subschema>(), new Set<Subschema>()];
    for (const node of nodes) {
      if (covered.has(node)) continue;
      for (const same of this.graph.applicableAt([], node)) covered.add(same);
      for (const below of this.graph.applicableAt(path, node)) found.add(below);
    }
    const isDynamic = [...found].some(({ references }) =>
      references.some(({ keyword }) => keyword.refers !== 'static'),
    );
    return [
      ...found,
      ...(isDynamic ? this.dynamicAnchors.flatMap((anchor) => this.graph.applicableAt([], anchor)) : []),
    ];
  }
}
