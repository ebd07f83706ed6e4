import { type JsonObject, toPointer, valueAt } from '@polyschema/core';
import { isObject, isSchema, preview } from '@polyschema/core/toolkit';
import { type Finding, finding } from './finding';
import { isAnnotation, isExtension } from './harmless-names';
import { effectOf, takes, takesIn } from './keywords';
import type { Subject } from './subject';

/** Whether a value is surely a schema: it names a type or refers to another, or lists subschemas. */
function looksLikeSchema(value: unknown, subject: Subject): value is JsonObject {
  const fits = (name: string) =>
    valueAt(value, [name]) && takesIn(subject.dialect, name, valueAt(value, [name]), subject);
  return isObject(value) && ['type', '$ref', 'properties', 'enum', 'allOf', 'anyOf', 'oneOf'].some(fits);
}

/** Keywords that stand among the properties, a level too deep. */
export function misplacedKeywords(subject: Subject): Finding[] {
  const { node, dialect } = subject;
  const members = node.children.filter(({ target }) => target === 'namedMembers' || target === 'matchingMembers');
  // A schema for schemas has keywords as its properties.
  const isMetaSchema = () =>
    members.filter(({ path }) => dialect.keywords.get(path[1] as string)?.subschemas).length > 1;
  return members.flatMap(({ schema: value, path }) => {
    const [holder, name = ''] = path;
    const keyword = dialect.keywords.get(name);
    if (!keyword || !takes(keyword, value, subject)) return [];
    if (isSchema(value) && keyword.subschemas?.target !== 'otherMembers') return [];
    // With a schema other than `false`, it may be a property of that name after all.
    const isSure = value === false || !isSchema(value);
    if (!isSure && isMetaSchema()) return [];
    const message = `"${name}" stands inside "${holder}", where it is the name of a property; move it up beside "${holder}"`;
    return [finding('misplaced-keyword', path, isSure && !keyword.annotation, message)];
  });
}

/** Properties that stand among the keywords, a level too high. */
export function misplacedProperties(subject: Subject, unknown: readonly string[]): Finding[] {
  const { node, schema, dialect } = subject;
  // Elsewhere such members are often definitions that are kept in groups, for pointers to find.
  const describesObject = schema.type === 'object' || (schema.type === undefined && node.target !== 'none');
  if (!describesObject || !dialect.keywords.has('properties')) return [];
  return unknown
    .filter((name) => !isAnnotation(name) && looksLikeSchema(schema[name], subject))
    .map((name) => {
      const message = `${preview(name)} is not a keyword, so the schema in it checks nothing; if it is a property, move it into "properties"`;
      return finding('misplaced-property', [name], true, message);
    });
}

/** The pointer to the nearest thing within a value that is surely a schema. */
function schemaWithin(subject: Subject): string | undefined {
  const places: [unknown, string[]][] = [[subject.schema, []]];
  for (const [value, path] of places) {
    if (path.length > 0 && looksLikeSchema(value, subject)) return toPointer(path);
    if (places.length > 1000 || !(isObject(value) || Array.isArray(value))) continue;
    for (const [key, member] of Object.entries(value)) places.push([member, [...path, key]]);
  }
  return undefined;
}

/** A whole schema that passes everything, which is often something else: data, a server's refusal, a wrapper. */
export function checksNothing(subject: Subject, unknown: readonly string[]): Finding[] {
  const { node, dialect, names, context } = subject;
  // A document of definitions is fine as long as it is only referred into.
  const hasDefinitions = node.children.length > 0 || names.includes('$defs');
  const isSuspect = context.isRoot || (!node.keyword && unknown.length > 0 && !hasDefinitions);
  if (!isSuspect || names.every(isExtension)) return [];
  const isMeantToCheck = (name: string) => {
    const keyword = dialect.keywords.get(name);
    return keyword && (effectOf(keyword, subject) === 'checks' || (keyword.plan && !keyword.annotation));
  };
  if (names.some(isMeantToCheck) || node.children.some(({ isExpansion }) => isExpansion)) return [];
  const strangers = unknown.filter((name) => !isAnnotation(name));
  if (!context.isRoot && strangers.length === 0) return [];
  const pointer = schemaWithin(subject);
  const cause = strangers.length > 0 ? ` (${preview(strangers[0])} is not a keyword)` : '';
  const otherwise = cause
    ? 'make sure that it is the schema, and not data or an error reply'
    : 'add a keyword such as "type"';
  const cure = pointer
    ? `refer to a schema within it, such as ${JSON.stringify(`#${node.pointer}${pointer}`)}`
    : otherwise;
  const message = `Nothing in this schema checks anything${cause}, so every value passes; ${cure}`;
  return [finding('checks-nothing', [], strangers.length > 0 || hasDefinitions, message)];
}
