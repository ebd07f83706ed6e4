// What `check` finds beyond the engine's warnings, since it takes compiling each subschema or the whole document.
import { SchemaError, type SchemaGraph, type SchemaPlace, type Subschema, toPointer } from '@polyschema/core';
import { encodeFragment } from '@polyschema/core/toolkit';
import type { PreparedSchema } from './schemas';
import { follow, type Member, membersOf } from './subschemas';

/** Something in a schema that is allowed, but is seldom what its author meant. */
export interface Mistake {
  readonly code: string;
  readonly message: string;
  readonly place: SchemaPlace;
}

const placeIn = (node: Subschema, pointer: string) => ({
  document: node.document.uri,
  pointer: node.pointer + pointer,
});

function failingSamples({ name, value }: Member, node: Subschema, { engine }: PreparedSchema): Mistake[] {
  let samples: [pointer: string, sample: unknown][] = [];
  if (name === 'default' || name === 'example') samples = [[`/${name}`, value]];
  if (name === 'examples' && Array.isArray(value)) samples = value.map((item, index) => [`/examples/${index}`, item]);
  if (samples.length === 0) return [];
  const noun = name === 'default' ? 'default' : 'example';
  try {
    const { validate } = engine.compile(`${node.document.uri}#${encodeFragment(node.pointer)}`, { firstError: true });
    return samples.flatMap(([pointer, sample]) =>
      validate(sample).errors.map(({ instanceLocation, message }) => ({
        code: `invalid-${noun}`,
        message: `The ${noun} fails its own schema: ${instanceLocation || 'it'} ${message}`,
        place: placeIn(node, pointer + instanceLocation),
      })),
    );
  } catch (error) {
    // A subschema that cannot work has an error of its own.
    if (error instanceof SchemaError) return [];
    throw error;
  }
}

/** The engine reports only those that can be reached, and fetches no document for the others. */
function danglingReferences(node: Subschema, graph: SchemaGraph): Mistake[] {
  return node.references.flatMap(({ text, keyword }) => {
    const target = follow(graph, text, node);
    if (!(target instanceof SchemaError) || target.missing) return [];
    return [{ code: target.code, message: target.reason, place: placeIn(node, toPointer([keyword.name])) }];
  });
}

export function mistakesIn(node: Subschema, graph: SchemaGraph, schema: PreparedSchema): Mistake[] {
  const inForce = node.hiddenBy ? [] : membersOf(node).filter(({ keyword }) => keyword);
  return [...inForce.flatMap((member) => failingSamples(member, node, schema)), ...danglingReferences(node, graph)];
}
