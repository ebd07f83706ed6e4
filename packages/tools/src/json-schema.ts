import type { Dialect, EngineOptions, SchemaGraph } from '@polyschema/core';
import { withinStack } from '@polyschema/core/toolkit';
import { avoidFalse } from './json-schema/boolean-schemas';
import { BuiltIns } from './json-schema/built-ins';
import { Copier } from './json-schema/copier';
import type { Definition } from './json-schema/definition';
import { Lowering } from './json-schema/lowering';
import { inlineRoot } from './json-schema/root';
import { findTarget, OPENAPI } from './json-schema/targets';
import { fromTree, isMembers, type Members, members } from './rewrite/tree';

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
    const known = new BuiltIns(builtIns);
    const copier = new Copier(graph, target, options, known);
    const { root, originals } = copier;
    avoidFalse(originals.keys(), target);
    // In OpenAPI 3.0 every reference is inlined anyway.
    const sameAsRoot = target.release === OPENAPI ? undefined : inlineRoot(copier, known);
    const needed = new Set<Definition>();
    const lowering = new Lowering(target, originals, (definition) => {
      if (sameAsRoot?.has(definition)) return '#';
      needed.add(definition);
      return `#/${keyword}/${definition.name}`;
    });
    const lowered = lowering.lowerDefinition(root);
    const schema = isMembers(lowered) ? lowered : members(lowered ? {} : { not: new Map() });
    const definitions: Members = new Map();
    for (const definition of needed) definitions.set(definition.name, lowering.lowerDefinition(definition));
    if (definitions.size > 0) schema.set(keyword, definitions);
    return { ...(target.uri && { $schema: target.uri }), ...(fromTree(schema) as object) };
  });
}
