import { parsePointer, pointerStep } from '../json/pointer';
import type { Program } from '../program';
import { applicableAlong } from '../registry/applicable';
import type { SchemaNode } from '../registry/node';

const MOST_VALUES_SEARCHED = 10_000;

/** Knows which parts of the data are write-only, for a schema that has such parts. */
export class Secrets {
  private readonly marked = new Map<string, boolean>();

  constructor(private readonly program: Program) {}

  /** Whether a value must be kept out of errors. An array or an object may always hold one that must. */
  hides(instanceLocation: string, value: unknown): boolean {
    return (typeof value === 'object' && value !== null) || this.isMarked(instanceLocation);
  }

  /** Whether a keyword's own message spells out a write-only part of the data that it was given. */
  areQuoted(message: string, instanceLocation: string, data: unknown): boolean {
    const parts: [string, unknown][] = [[instanceLocation, data]];
    for (const [location, value] of parts) {
      if (parts.length > MOST_VALUES_SEARCHED) return true;
      if (typeof value === 'object' && value !== null) {
        for (const [key, part] of Object.entries(value)) parts.push([location + pointerStep(key), part]);
        continue;
      }
      const text = String(value);
      const isQuoted = text !== '' && (message.includes(text) || message.includes(JSON.stringify(text).slice(1, -1)));
      if (isQuoted && this.isMarked(location)) return true;
    }
    return false;
  }

  /** Whether any subschema that may apply at a location, or above it, marks the value. */
  private isMarked(instanceLocation: string): boolean {
    if (!this.marked.has(instanceLocation)) {
      const levels = applicableAlong(this.program.root.node, parsePointer(instanceLocation), (node) =>
        this.referenced(node),
      );
      this.marked.set(
        instanceLocation,
        levels.some((nodes) => nodes.some((node) => node.isSecret || this.marksSomePart(node))),
      );
    }
    return this.marked.get(instanceLocation) as boolean;
  }

  /** Decoded content, or what a keyword's function picks, has no known place; a mark there hides the whole value. */
  private marksSomePart({ children }: SchemaNode): boolean {
    const below = new Set(children.filter(({ target }) => target === 'part'));
    for (const node of below) {
      if (node.isSecret) return true;
      for (const next of [...node.children, ...this.referenced(node)]) below.add(next);
    }
    return false;
  }

  private referenced(node: SchemaNode): readonly SchemaNode[] {
    return this.program.reach.referenced.get(node) ?? [];
  }
}
