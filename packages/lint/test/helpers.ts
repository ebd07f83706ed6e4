import { lint } from '@polyschema/lint';
import { createEngine } from 'polyschema';

/** The findings of a schema and of all that it holds or refers to, each with its pointer. */
export function findingsOf(schema, options = {}) {
  const engine = createEngine(options);
  const graph = engine.inspect(schema);
  function resolve(reference, from) {
    try {
      return graph.resolve(reference, from);
    } catch {
      return undefined;
    }
  }
  const nodes = new Set([graph.root]);
  for (const node of nodes) {
    for (const next of [...node.children, ...node.references.map(({ text }) => resolve(text, node))]) {
      if (next) nodes.add(next);
    }
  }
  return [...nodes].flatMap((node) =>
    lint(node, { dialects: engine.dialects, options, isRoot: node === graph.root, resolve }).map((found) => ({
      ...found,
      pointer: [node.pointer, ...found.path].join('/'),
    })),
  );
}
