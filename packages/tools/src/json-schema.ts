import type { Dialect, EngineOptions, SchemaGraph } from '@polyschema/core';
import { withinStack } from '@polyschema/core/toolkit';
import { BuiltIns } from './json-schema/built-ins';
import { Copier, type Definition } from './json-schema/copier';
import { Lowering } from './json-schema/lowering';
import { findTarget } from './json-schema/targets';
import { addToAllOf, extract, fromTree, isMembers, type Members, members } from './rewrite/tree';

/**
 * `toJsonSchema` for a program that carries only some dialects. `builtIns` are those of Polyschema's that it uses; any
 * other keyword is taken for a custom one.
 */
export function writeJsonSchema(
  graph: SchemaGraph,
  targetName: string,
  options: Readonly<EngineOptions>,
  builtIns: readonly Dialect[],
): Record<string, unknown> {
  const target = findTarget(targetName);
  const keyword = target.release < 2019 ? 'definitions' : '$defs';
  return withinStack(() => {
    const { root, originals } = new Copier(graph, target, options, new BuiltIns(builtIns));
    const needed = new Set<Definition>();
    const lowering = new Lowering(target, originals, (definition) => {
      if (definition === root) return '#';
      needed.add(definition);
      return `#/${keyword}/${definition.name}`;
    });
    const lowered = lowering.lowerDefinition(root);
    const schema = isMembers(lowered) ? lowered : members(lowered ? {} : { not: new Map() });
    const definitions: Members = new Map();
    for (const definition of needed) definitions.set(definition.name, lowering.lowerDefinition(definition));
    if (target.release < 2019 && schema.has('$ref')) addToAllOf(schema, extract(schema, ['$ref']));
    if (definitions.size > 0) schema.set(keyword, definitions);
    return { ...(target.uri && { $schema: target.uri }), ...(fromTree(schema) as object) };
  });
}
