// TypeScript types as a graph, which may have cycles. Nothing has a name yet, or a layout.

import type { Subschema } from '@polyschema/core';
import { distinct, entryOf } from '../collections';

/** A member or an index signature, whose type is the part at the same index. */
export interface Field {
  /** As it is written, such as `name`, `'a-b'` or `[key: string]`. */
  readonly key: string;
  /** Undefined for an index signature. */
  readonly name: string | undefined;
  readonly isOptional: boolean;
  readonly comment: string;
}

export const ANY_KEY: Field = { key: '[key: string]', name: undefined, isOptional: false, comment: '' };

export type TypeNode = {
  readonly parts: TypeNode[];
  /** Where it comes from, for its name and its comment. */
  readonly source?: Subschema | undefined;
  readonly comment?: string;
} & Readonly<
  | { is: 'text'; text: string; isLiteral: boolean }
  | { is: 'array' | 'union' | 'intersection' }
  /** The last part is for all further items if it `hasRest`. */
  | { is: 'tuple'; min: number; hasRest: boolean }
  | { is: 'object'; fields: Field[] }
  /** The type of a definition or a document; or with `name`, one that has no schema of its own. */
  | { is: 'named'; name?: string; isBase?: boolean | undefined }
>;

export type NodeOf<Is extends TypeNode['is']> = TypeNode & { is: Is };

export interface Entry {
  readonly field: Field;
  readonly type: TypeNode;
}

/** The fields of an object type, each with its type. Any other type has none. */
export function entriesOf(node: TypeNode): Entry[] {
  return node.is === 'object'
    ? node.fields.map((field, index) => ({ field, type: node.parts[index] as TypeNode }))
    : [];
}

export const isText = (node: TypeNode | undefined, text: string): boolean => node?.is === 'text' && node.text === text;

/** What a named type stands for. */
export function behindNames(node: TypeNode): TypeNode {
  return node.is === 'named' ? behindNames(node.parts[0] as TypeNode) : node;
}

export function reachedFrom(roots: readonly TypeNode[]): Set<TypeNode> {
  const reached = new Set(roots);
  for (const { parts } of reached) for (const part of parts) reached.add(part);
  return reached;
}

export const optionsOf = (node: TypeNode): TypeNode[] => (node.is === 'union' ? node.parts : [node]);

/** The keyword whose type includes a literal. */
export function keywordFor({ text }: NodeOf<'text'>): string {
  if (text === 'true' || text === 'false') return 'boolean';
  return text.startsWith("'") ? 'string' : 'number';
}

const AT_THE_END = ['null', 'undefined'];
const NOT_OBJECTS = ['string', 'number', 'boolean', 'null', 'unknown[]'];

/** Makes the nodes that are the same wherever they stand, so that they can be told by identity. */
export class Nodes {
  private readonly texts = new Map<string, TypeNode>();
  private readonly helpers = new Map<string, TypeNode>();
  readonly anyObject: TypeNode;

  /** `anyMember` is the type of the members that a schema says nothing of. */
  constructor(readonly anyMember: string) {
    this.anyObject = { is: 'object', fields: [ANY_KEY], parts: [this.text(anyMember)] };
  }

  text(text: string, isLiteral = false): TypeNode {
    return entryOf(this.texts, text, () => ({ is: 'text', text, isLiteral, parts: [] }));
  }

  helper(name: string, comment: string, make: () => TypeNode): TypeNode {
    return entryOf(this.helpers, name, () => ({ is: 'named', name, comment, parts: [make()] }));
  }

  /**
   * Leaves out the options that others include. To the compiler an interface is no case of `anyObject`, so a union that
   * its options must be assignable to `keepsObjects`.
   */
  union(given: readonly TypeNode[], { keepsObjects = false } = {}): TypeNode {
    const flat = new Set(given.flatMap(optionsOf));
    const has = (text: string) => flat.has(this.text(text));
    if (has('unknown')) return this.text('unknown');
    const isBoolean = has('true') && has('false');
    const options = distinct(
      [...flat].map((node) =>
        isBoolean && node.is === 'text' && /^(?:true|false)$/.test(node.text) ? this.text('boolean') : node,
      ),
    ).filter((node) => {
      if (node.is === 'text') return node.text !== 'never' && !(node.isLiteral && has(keywordFor(node)));
      if (node.is === 'array' || node.is === 'tuple') return !has('unknown[]');
      const isObject = node !== this.anyObject && (node.is === 'object' || node.is === 'intersection');
      return keepsObjects || !isObject || !flat.has(this.anyObject);
    });
    const last = AT_THE_END.filter(has).map((text) => this.text(text));
    const parts = [...options.filter((node) => !last.includes(node)), ...last];
    return parts.length > 1 ? { is: 'union', parts } : (parts[0] ?? this.text('never'));
  }

  /** A schema for objects that has no `type` passes all else, which is too long to spell out each time. */
  withNonObjectsNamed(node: TypeNode, further: readonly TypeNode[]): TypeNode {
    const all = [...NOT_OBJECTS.map((text) => this.text(text)), ...further];
    if (node.is !== 'union' || !all.every((each) => node.parts.includes(each))) return node;
    if (node.parts.includes(this.anyObject)) return this.text('unknown');
    const comment = 'Any value but an object. A schema that describes an object passes these unless it has a `type`.';
    const helper = this.helper('NonObject', comment, () => this.union(all));
    return this.union([...node.parts.filter((part) => !all.includes(part)), helper]);
  }
}
