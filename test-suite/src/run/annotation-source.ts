import type { Annotation, SchemaGraph } from '@polyschema/core';

/** The schema that an annotation comes from. The suite places it from the root of its document, even inside a resource. */
export function sourceOf({ absoluteKeywordLocation: location }: Annotation, graph: SchemaGraph) {
  const { document, pointer } = graph.resolve(location.slice(0, location.lastIndexOf('/')));
  return { document: document === graph.root.document ? '' : document.uri, pointer };
}
