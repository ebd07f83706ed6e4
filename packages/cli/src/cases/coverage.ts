import { LimitError, type OutputUnit, type SchemaPlace, type Subschema } from '@polyschema/core';
import { inTextOrder } from '../explain';
import type { Finding } from '../report/finding';
import type { LoadedSchema } from '../schemas';
import type { Sources } from '../sources';
import { allSubschemas } from '../subschemas';

export interface FileCoverage {
  readonly file: string;
  readonly subschemas: number;
  readonly reached: number;
  /** The outermost subschemas that no case reached. */
  readonly unreached: readonly Finding[];
}

/** Which subschemas the cases reach. One is reached when it is applied to some value, whether that passes or not. */
export class Coverage {
  private readonly reached = new Map<LoadedSchema, Set<string>>();

  constructor(private readonly sources: Sources) {}

  /** False if the value is too large to be traced. */
  trace(schema: LoadedSchema, value: unknown): boolean {
    const reached = this.reached.get(schema) ?? new Set();
    this.reached.set(schema, reached);
    const partsOf = (unit: OutputUnit) => unit.errors ?? unit.annotations ?? [];
    try {
      // The unit of a subschema holds those of its keywords, which hold those of the subschemas that they apply.
      const pending = [schema.validator.output(value, 'verbose')];
      for (let unit = pending.pop(); unit; unit = pending.pop()) {
        if (unit.absoluteKeywordLocation) reached.add(unit.absoluteKeywordLocation);
        for (const keyword of partsOf(unit)) for (const applied of partsOf(keyword)) pending.push(applied);
      }
      return true;
    } catch (error) {
      if (error instanceof LimitError) return false;
      throw error;
    }
  }

  /** For each file of a schema under test, and those that it refers to. `isCounted` says which files are the author's. */
  byFile(isCounted: (file: string) => boolean): FileCoverage[] {
    const files = new Map<string, Map<string, { node: Subschema; isReached: boolean }>>();
    for (const [{ engine, uri }, reached] of this.reached) {
      for (const node of allSubschemas(engine.inspect(uri))) {
        const file = this.sources.get(node.document.uri)?.file;
        if (file === undefined || node.isExpansion || !isCounted(file)) continue;
        const nodes = files.get(file) ?? new Map();
        files.set(
          file,
          nodes.set(node.pointer, {
            node,
            isReached: nodes.get(node.pointer)?.isReached || reached.has(node.location),
          }),
        );
      }
    }
    return [...files].map(([file, nodes]) => {
      const missed = [...nodes.values()].filter(({ isReached }) => !isReached).map(({ node }) => node);
      const outermost = missed.filter(({ parent }) => !parent || nodes.get(parent.pointer)?.isReached !== false);
      const unreached = outermost.map(({ document, pointer }) => this.findingAt({ document: document.uri, pointer }));
      return {
        file,
        subschemas: nodes.size,
        reached: nodes.size - missed.length,
        unreached: unreached.sort(inTextOrder),
      };
    });
  }

  private findingAt(place: SchemaPlace): Finding {
    const { file, region } = this.sources.at(place, 'name');
    return { severity: 'warning', code: 'unreached', message: `No case reaches #${place.pointer}`, file, region };
  }
}
