import { type SchemaGraph, type Subschema, valueAt } from '@polyschema/core';

/** What the subschemas that may apply to a value say of it. */
export class Shape {
  /** The names of the members that are listed or required. */
  readonly names: ReadonlySet<string>;
  /** Whether members beyond those may stay. */
  readonly isOpen: boolean;
  private readonly nodes: readonly Subschema[];
  private readonly parts = new Map<string | number | undefined, Shape>();
  private readonly tupleLength: number;

  constructor(
    private readonly graph: SchemaGraph,
    starts: readonly Subschema[],
    private readonly known = new Map<string, Shape>(),
  ) {
    const nodes = new Set(starts);
    for (const node of nodes) {
      for (const { text } of node.references) nodes.add(graph.resolve(text, node));
      for (const child of node.children) if (/^(?:self|condition|negation)$/.test(child.target)) nodes.add(child);
    }
    this.nodes = [...nodes];
    const listed = this.childrenFor('namedMembers').map(({ path }) => path[1] as string);
    this.names = new Set([...listed, ...this.valuesOf('required').filter((name) => typeof name === 'string')]);
    // What a dynamic reference leads to is known only while the data is validated.
    const isDynamic = this.nodes.some(({ references }) =>
      references.some(({ keyword }) => keyword.refers !== 'static'),
    );
    const lists = this.nodes.some(
      ({ schema, target }) => target !== 'condition' && target !== 'negation' && valueAt(schema, ['properties']),
    );
    this.isOpen = isDynamic || !lists || this.forOtherMembers.some(({ schema }) => schema !== false);
    this.tupleLength = Math.max(0, ...this.childrenFor('items').map(({ path }) => Number(path[1] ?? -1) + 1));
  }

  valuesOf(keyword: string): unknown[] {
    return this.nodes.flatMap(({ schema }) => valueAt(schema, [keyword]) ?? []);
  }

  member(name: string): Shape {
    const key = this.names.has(name) ? name : undefined;
    return (
      this.parts.get(key) ??
      this.part(key, [
        ...this.childrenFor('namedMembers').filter(({ path }) => path[1] === key),
        ...this.forOtherMembers,
      ])
    );
  }

  item(index: number): Shape {
    const key = Math.min(index, this.tupleLength);
    const isFor = ({ path }: Subschema) => path.length === 1 || path[1] === `${key}`;
    return (
      this.parts.get(key) ??
      this.part(key, [
        ...this.childrenFor('items').filter(isFor),
        ...this.childrenFor('otherItems'),
        ...this.childrenFor('part'),
      ])
    );
  }

  private get forOtherMembers(): Subschema[] {
    const unevaluated = this.nodes.flatMap(({ children }) =>
      children.filter(({ path }) => path[0] === 'unevaluatedProperties'),
    );
    return [...this.childrenFor('matchingMembers'), ...this.childrenFor('otherMembers'), ...unevaluated];
  }

  private childrenFor(target: Subschema['target']): Subschema[] {
    return this.nodes.flatMap(({ children }) => children.filter((child) => child.target === target));
  }

  private part(key: string | number | undefined, nodes: Subschema[]): Shape {
    const identity = nodes.map(({ location }) => location).join(' ');
    const shape = this.known.get(identity) ?? new Shape(this.graph, nodes, this.known);
    this.known.set(identity, shape);
    this.parts.set(key, shape);
    return shape;
  }
}
