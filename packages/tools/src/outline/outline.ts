import { type Schema, SchemaError, type Subschema } from '@polyschema/core';
import { preview } from '@polyschema/core/toolkit';
import { freeName, isBuiltIn, isDefinition, shortName } from '../graph/nodes';
import { open, type ToolOptions } from '../graph/open';
import { type Link, Walker } from '../graph/walker';
import { type Shape, shapeOf } from './shape';

export interface OutlineOptions extends ToolOptions {
  /** How many levels to show, counting the schema itself as the first. The default is all. */
  readonly depth?: number;
}

/** What `describe` and `diagram` both show: the shapes of subschemas, and names for them. */
export class Outline {
  readonly root: Subschema;
  readonly depth: number;
  readonly walker: Walker;
  private readonly shapes = new Map<Subschema, Shape>();
  private readonly names = new Map<Subschema, string>();
  private readonly taken = new Set<string>();

  constructor(schemaOrUri: Schema | string, options: OutlineOptions) {
    const { depth = Infinity } = options;
    if (!(depth >= 1 && Math.floor(depth) === depth)) {
      throw new SchemaError('invalid-option', `depth must be an integer of at least 1, not ${preview(depth)}`);
    }
    this.depth = depth;
    this.walker = new Walker(open(schemaOrUri, options));
    this.root = this.walker.root;
  }

  shapeOf(node: Subschema): Shape {
    const shape = this.shapes.get(node) ?? shapeOf(node, this.walker);
    this.shapes.set(node, shape);
    return shape;
  }

  /** A name that no other schema in this outline has. */
  nameOf(node: Subschema): string {
    const name = this.names.get(node) ?? freeName(this.naturalName(node), this.taken);
    this.names.set(node, name);
    this.taken.add(name);
    return name;
  }

  private naturalName(node: Subschema): string {
    if (isDefinition(node)) return shortName(node);
    const { title } = this.shapeOf(node);
    return title !== undefined && (title.length <= 60 || node === this.root) ? title : shortName(node);
  }
}

export function countBranches({ parts, choices, links }: Shape): number {
  return parts.length + choices.length + links.length;
}

/** What a reference leads to, or else words for why that is not shown. */
export function destinationOf({ target, text, from }: Link): Subschema | string {
  if (!target) return `${text} (not found)`;
  return isBuiltIn(target) && target.document !== from.document ? `a schema (${text})` : target;
}
