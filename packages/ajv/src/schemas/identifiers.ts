import { toPointer } from '@polyschema/core';
import { isObject } from '@polyschema/core/toolkit';
import type { AnySchemaObject, InstanceOptions } from '../types';
import type { Located, Unit } from './unit';
import { resolveId } from './uri';

const LISTS = new Set(['items', 'prefixItems', 'allOf', 'anyOf', 'oneOf']);
const DATA = new Set(['default', 'const', 'enum']);

/** Keywords whose members are schemas under names that the author chose. */
export const MAPS = new Set([
  '$defs',
  'definitions',
  'properties',
  'patternProperties',
  'dependencies',
  'dependentSchemas',
]);

export interface Identified extends Located {
  readonly uri: string;
  readonly pointer: string;
}

/** The identifiers and anchors inside a document. Like Ajv, it also looks under keywords that it does not know. */
export function identifiersIn(root: Unit, { schemaId, uriResolver }: InstanceOptions): Identified[] {
  const found: Identified[] = [];
  const path: string[] = [];

  function visit(key: string, schema: unknown, outerBase: string): void {
    if (!isObject(schema)) return;
    path.push(key);
    const id = schema[schemaId];
    const baseId = typeof id === 'string' ? resolveId(uriResolver, outerBase, id) : outerBase;
    if (typeof id === 'string') note(baseId, schema, baseId);
    noteAnchors(schema, baseId);
    visitParts(schema, baseId);
    path.pop();
  }

  function note(uri: string, schema: AnySchemaObject, baseId: string): void {
    found.push({ uri, schema, baseId, root, pointer: toPointer(path) });
  }

  function noteAnchors(schema: AnySchemaObject, baseId: string): void {
    const { $anchor, $dynamicAnchor } = schema;
    for (const anchor of $anchor === $dynamicAnchor ? [$anchor] : [$anchor, $dynamicAnchor]) {
      if (typeof anchor !== 'string') continue;
      if (!/^[a-z_][\w.-]*$/i.test(anchor)) throw new Error(`invalid anchor "${anchor}"`);
      note(resolveId(uriResolver, baseId, `#${anchor}`), schema, baseId);
    }
  }

  function visitParts(schema: AnySchemaObject, baseId: string): void {
    for (const keyword of Object.keys(schema)) {
      const value = schema[keyword];
      if (typeof value !== 'object' || value === null || DATA.has(keyword)) continue;
      if (Array.isArray(value) ? LISTS.has(keyword) : MAPS.has(keyword)) {
        path.push(keyword);
        for (const key of Object.keys(value)) visit(key, value[key], baseId);
        path.pop();
      } else visit(keyword, value, baseId);
    }
  }

  if (isObject(root.schema)) {
    noteAnchors(root.schema, root.baseId);
    visitParts(root.schema, root.baseId);
  }
  return found;
}
