import {
  type Dialect,
  type Keyword,
  parsePointer,
  type SchemaPlace,
  type Subschema,
  toPointer,
  valueAt,
} from '@polyschema/core';
import { isObject } from '@polyschema/core/toolkit';

export function placeOf(node: Subschema, ...path: string[]): SchemaPlace {
  return { document: node.document.uri, pointer: node.pointer + toPointer(path) };
}

/** The value that a schema gives a keyword, whether or not that has any effect. */
export function written(node: Subschema, name: string): unknown {
  return valueAt(node.schema, [name]);
}

export function namesIn(value: unknown): string[] {
  return isObject(value) ? Object.keys(value).filter((name) => value[name] !== undefined) : [];
}

/** Whether the dialect ignores a keyword because of the reference beside it. */
export function isHidden({ hiddenBy }: Subschema, keyword: Keyword): boolean {
  return hiddenBy !== undefined && hiddenBy !== keyword && keyword.subschemas?.target !== 'none';
}

/** The keywords of a schema that its dialect knows, in the order of the text. */
export function knownKeywords(node: Subschema): Keyword[] {
  return namesIn(node.schema).flatMap((name) => node.dialect.keywords.get(name) ?? []);
}

export function keywordsInForce(node: Subschema): Keyword[] {
  return knownKeywords(node).filter((keyword) => !isHidden(node, keyword));
}

export function hasInForce(node: Subschema, keyword: string): boolean {
  return keywordsInForce(node).some(({ name }) => name === keyword);
}

/** The name of the keyword that gives a schema its URI. */
export function idKeyword(dialect: Dialect): string {
  return [...dialect.keywords.values()].find(({ identifies }) => identifies === 'uri')?.name ?? '$id';
}

/** The name of the keyword that applies a list of schemas to the same value. */
export function allOfKeyword({ keywords }: Dialect): string {
  return keywords.has('extends') && !keywords.has('allOf') ? 'extends' : 'allOf';
}

/** Whether a keyword holds named schemas that are only there to be referred to. */
export function holdsDefinitions(dialect: Dialect, name: string): boolean {
  const subschemas = dialect.keywords.get(name)?.subschemas;
  // Schemas of every draft use `$defs`, though only the later ones declare it.
  return subschemas ? subschemas.layout === 'map' && subschemas.target === 'none' : name === '$defs';
}

export function isDefinition({ parent, path }: Subschema): boolean {
  return parent !== undefined && path.length === 2 && holdsDefinitions(parent.dialect, path[0] as string);
}

/** The dialect's keyword for definitions. Of several it is the one that a schema has already, or else the newest. */
export function definitionsKeyword(dialect: Dialect, present: readonly string[]): string {
  const names = [...present, '$defs', ...dialect.keywords.keys()];
  return names.find((name) => dialect.keywords.has(name) && holdsDefinitions(dialect, name)) ?? '$defs';
}

export function isResourceRoot({ parent, baseUri }: Subschema): boolean {
  return parent?.baseUri !== baseUri;
}

export function resourceRootOf(node: Subschema): Subschema {
  let root = node;
  while (!isResourceRoot(root)) root = root.parent as Subschema;
  return root;
}

export function withAncestors(node: Subschema): Subschema[] {
  const line = [node];
  for (const { parent } of line) if (parent) line.push(parent);
  return line;
}

/** The pointers to all that encloses a place, nearest first. */
export function pointersAround(pointer: string): string[] {
  return [...pointer.matchAll(/\//g)].map(({ index }) => pointer.slice(0, index)).reverse();
}

/** Whether a keyword's `expand` made a schema, so that it is not written in its document. */
export function isInExpansion(node: Subschema): boolean {
  return withAncestors(node).some(({ isExpansion }) => isExpansion);
}

export function hasDynamicAnchor(node: Subschema): boolean {
  return keywordsInForce(node).some(({ identifies, name }) => identifies === 'dynamicAnchor' && written(node, name));
}

/** Whether a schema means something else once the resources around it are merged or split. */
export function usesDynamicScope(node: Subschema): boolean {
  return hasDynamicAnchor(node) || node.references.some(({ keyword }) => keyword.refers !== 'static');
}

/** Whether a schema is part of a meta-schema that comes with its dialect, and so with every validator. */
export function isBuiltIn({ document: { root } }: Subschema): boolean {
  return Object.values(root.dialect.metaSchemas).includes(root.schema);
}

/** A short name for a schema: its key where it has one, or else that of its file. */
export function shortName(node: Subschema): string {
  const key = parsePointer(node.pointer).at(-1);
  const file = (node.document.uri || node.baseUri).split(/[/:]/).findLast(Boolean);
  return key || file?.replace(/(?:\.schema)?\.(?:json[c5]?|ya?ml|toml)$/, '') || 'schema';
}

/** The wanted name, or else the first numbered one that is free. */
export function freeName(wanted: string, taken: { has(name: string): boolean }, first = 2): string {
  let name = wanted;
  for (let number = first; taken.has(name); number++) name = `${wanted}-${number}`;
  return name;
}
