import { entryOf } from '../collections';
import type { TypeNode } from './nodes';

/** How many alternatives the compiler makes of a type, as it multiplies out intersections of unions. */
export class Widths {
  private readonly known = new Map<TypeNode, number>();

  of(node: TypeNode): number {
    return entryOf(this.known, node, () => {
      if (node.is === 'union') return node.parts.reduce((sum, part) => sum + this.of(part), 0);
      const multiplies = node.is === 'intersection' || node.is === 'named';
      return multiplies ? node.parts.reduce((product, part) => product * this.of(part), 1) : 1;
    });
  }
}
