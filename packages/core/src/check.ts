import { explain } from './errors/collector';
import { causesOf, type ValidationIssue, type ValidationResult } from './errors/issue';
import type { SchemaError } from './exceptions';
import { parsePointer } from './json/pointer';
import type { JsonObject } from './json/types';
import { withMembers } from './normalize/copy';
import { type Settings, settle } from './options';
import { Program } from './program';
import type { SchemaNode } from './registry/node';
import type { Registry } from './registry/registry';
import { resolveReference } from './registry/resolve';

/** `instanceLocation` points into the schema document that `document` names. */
export interface CheckIssue extends ValidationIssue {
  document: string;
}

export type CheckResult = ValidationResult<CheckIssue>;

/** Whether the meta-schema of the schema around it cannot speak for a subschema. */
function standsApart(node: SchemaNode): boolean {
  return typeof node.keyword?.subschemas?.layout === 'function' || node.dialect !== node.parent?.dialect;
}

/** The nearest subschemas below a schema that stand apart from it. */
function partsApart(root: SchemaNode): SchemaNode[] {
  const apart: SchemaNode[] = [];
  const nodes = [root];
  for (const node of nodes) {
    for (const child of node.children) if (!child.isExpansion) (standsApart(child) ? apart : nodes).push(child);
  }
  return apart;
}

function blankOut(value: unknown, [key, ...rest]: readonly string[]): unknown {
  if (key === undefined) return {};
  const part = blankOut((value as JsonObject)[key], rest);
  return Array.isArray(value)
    ? Object.assign([...value], { [key]: part })
    : withMembers(value as JsonObject, new Map([[key, part]]));
}

function asIssue({ code, reason, place }: SchemaError): CheckIssue {
  const { document = '', pointer = '' } = place ?? {};
  const keyword = parsePointer(pointer).at(-1) ?? '';
  const locations = { instanceLocation: pointer, keywordLocation: '', absoluteKeywordLocation: '' };
  return { code, keyword, message: reason, ...locations, expected: undefined, actual: undefined, document };
}

export function checkSchema(root: SchemaNode, registry: Registry, settings: Settings): CheckResult {
  const { limits, messages, regex } = settings;
  // A level of subschemas is up to two levels of JSON.
  const metaSettings = settle({
    messages,
    regex,
    assertFormats: false,
    limits: { ...limits, maxDepth: 2 * limits.maxDepth },
  });
  const metaPrograms = new Map<string, Program>();
  const problems = new Set<SchemaError>();
  const errors: CheckIssue[] = [];

  function against(uri: string, schema: unknown): readonly ValidationIssue[] {
    const program = metaPrograms.get(uri) ?? new Program(resolveReference(registry, uri, ''), registry, metaSettings);
    metaPrograms.set(uri, program);
    return program.call(() =>
      program.passes(program.root, schema, 0) ? [] : explain(program, schema, metaSettings).errors,
    );
  }

  function checkPart(node: SchemaNode, apart: readonly SchemaNode[]): void {
    const { pointer, dialect, document } = node;
    if (dialect.metaSchemaUri === undefined) return;
    const own = apart.reduce(
      (schema: unknown, part) => blankOut(schema, parsePointer(part.pointer.slice(pointer.length))),
      node.schema,
    );
    const placed = (error: ValidationIssue): CheckIssue => ({
      ...error,
      ...(causesOf(error).length > 0 && { causes: causesOf(error).map(placed) }),
      instanceLocation: pointer + error.instanceLocation,
      document: document.uri,
    });
    for (const error of against(dialect.metaSchemaUri, own)) errors.push(placed(error));
  }

  const program = new Program(root, registry, settings, (problem) => problems.add(problem));
  for (const loop of program.root.planner.loops.values()) problems.add(loop);
  for (const document of program.reach.documents) {
    if (document.isBuiltIn) continue;
    for (const problem of document.problems) problems.add(problem);
    const parts = [document.root, ...document.strays];
    for (const node of parts) {
      const apart = partsApart(node);
      checkPart(node, apart);
      for (const part of apart) parts.push(part);
    }
  }
  // What keeps the schema from working is reported too, unless a meta-schema has already said so.
  const isSaid = ({ document, instanceLocation }: CheckIssue) =>
    errors.some(
      (error) => error.document === document && `${error.instanceLocation}/`.startsWith(`${instanceLocation}/`),
    );
  for (const issue of [...problems].slice(0, limits.maxErrors).map(asIssue)) if (!isSaid(issue)) errors.push(issue);
  const result = { valid: errors.length === 0, errors: errors.slice(0, limits.maxErrors) };
  return errors.length >= limits.maxErrors ? { ...result, truncated: true } : result;
}
