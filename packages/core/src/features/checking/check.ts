import { programOf } from '../../kernel/engine/program';
import { documentsOf, type Linking, linkAlone } from '../../kernel/plan/link';
import type { SchemaNode } from '../../kernel/schema/node';
import { type Settings, toSettings } from '../../kernel/schema/options';
import { findRoot, type Root } from '../../kernel/schema/resolve';
import { type SchemaError, withinStack } from '../../kernel/values/exceptions';
import type { ValidationIssue, ValidationResult } from '../../kernel/values/issue';
import { isObject } from '../../kernel/values/json';
import { entryOf } from '../../kernel/values/maps';
import { parsePointer, pointerStep } from '../../kernel/values/pointer';
import type { SchemaWarning } from '../../kernel/values/warning';
import { type Explainer, explainerOf } from '../errors/explainer';
import { causesOf } from '../errors/issue';
import { withReplacements } from '../walking/replacements';
import { nodesIn, warningsAbout } from '../warnings/warnings';

/** `instanceLocation` points into the schema document that `document` names. */
export interface CheckIssue extends ValidationIssue {
  document: string;
}

export interface CheckResult extends ValidationResult<CheckIssue> {
  /** What is allowed but seldom meant. They are looked for when this is first read, and it is not enumerable. */
  readonly warnings: readonly SchemaWarning[];
}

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

/** The pointers at which the meta-schema of a schema sees something else than is there, each with what it sees. */
function standInsBelow(root: SchemaNode): [pointer: string, standIn: unknown][] {
  const standIns: [string, unknown][] = [];
  const nodes = [root];
  for (const { schema, dialect, pointer, children } of nodes) {
    for (const [name, value] of isObject(schema) ? Object.entries(schema) : []) {
      const standIn = dialect.keywords.get(name)?.checkedAs?.(value);
      if (standIn !== undefined && standIn !== value) standIns.push([pointer + pointerStep(name), standIn]);
    }
    for (const child of children) {
      if (child.isExpansion) continue;
      if (standsApart(child)) standIns.push([child.pointer, {}]);
      else nodes.push(child);
    }
  }
  return standIns;
}

function asIssue({ code, reason, place }: SchemaError): CheckIssue {
  const { document = '', pointer = '' } = place ?? {};
  const keyword = parsePointer(pointer).at(-1) ?? '';
  const locations = { instanceLocation: pointer, keywordLocation: '', absoluteKeywordLocation: '' };
  return { code, keyword, message: reason, ...locations, expected: undefined, actual: undefined, document };
}

/** A keyword may follow its complaint with a cure, after a semicolon. That goes onto what the meta-schema says there. */
function addCure(errors: CheckIssue[], { document, instanceLocation, message }: CheckIssue): void {
  const said = errors.find((error) => error.document === document && error.instanceLocation === instanceLocation);
  if (said && !said.isReworded && message.includes('; ')) said.message += message.slice(message.indexOf('; '));
}

/** What a schema holds and reaches, as the nodes from which all of it can be found. */
function outermostNodes(linking: Linking): SchemaNode[] {
  const undeclared = new Set(
    [...linking.targets].map(({ origin }) => origin).filter(({ isUndeclared }) => isUndeclared),
  );
  const isInsideOther = ({ keyword, parent }: SchemaNode): boolean =>
    keyword !== undefined && parent !== undefined && (undeclared.has(parent) || isInsideOther(parent));
  return [...documentsOf(linking)]
    .filter(({ isBuiltIn }) => !isBuiltIn)
    .flatMap((document) => [
      document.root,
      ...[...undeclared].filter((node) => node.document === document && !isInsideOther(node)),
    ]);
}

export function checkSchema(root: Root, settings: Settings): CheckResult {
  const { registry } = root;
  const { limits, messages, regex, exactNumbers } = settings;
  // A level of subschemas is up to two levels of JSON.
  const metaSettings = toSettings({
    messages,
    regex,
    exactNumbers,
    assertFormats: false,
    limits: { ...limits, maxDepth: 2 * limits.maxDepth },
  });
  const metaValidators = new Map<string, Explainer>();
  const errors: CheckIssue[] = [];

  function against(uri: string, schema: unknown): readonly ValidationIssue[] {
    const { validate } = entryOf(metaValidators, uri, () =>
      explainerOf(programOf(linkAlone(findRoot(registry, uri), metaSettings), metaSettings)),
    );
    return validate(schema).errors;
  }

  function checkPart(node: SchemaNode): void {
    const { pointer, dialect, document } = node;
    if (dialect.metaSchemaUri === undefined) return;
    const own = withReplacements(
      node.schema,
      standInsBelow(node).map(([place, value]) => ({ path: parsePointer(place.slice(pointer.length)), value })),
    );
    const placed = (error: ValidationIssue): CheckIssue => ({
      ...error,
      ...(causesOf(error).length > 0 && { causes: causesOf(error).map(placed) }),
      instanceLocation: pointer + error.instanceLocation,
      document: document.uri,
    });
    for (const error of against(dialect.metaSchemaUri, own)) errors.push(placed(error));
  }

  const linking = linkAlone(root, settings);
  const problems = new Set([...linking.problems, ...linking.loops.values()]);
  for (const { conflicts } of documentsOf(linking))
    for (const conflict of conflicts?.values() ?? []) problems.add(conflict);
  for (const outermost of outermostNodes(linking)) {
    for (const node of nodesIn(outermost)) for (const problem of node.problems ?? []) problems.add(problem);
    const parts = [outermost];
    for (const node of parts) {
      checkPart(node);
      for (const part of partsApart(node)) parts.push(part);
    }
  }
  // What keeps the schema from working is reported too, unless a meta-schema has already said so.
  const isSaid = ({ document, instanceLocation }: CheckIssue) =>
    errors.some(
      (error) => error.document === document && `${error.instanceLocation}/`.startsWith(`${instanceLocation}/`),
    );
  for (const issue of [...problems].slice(0, limits.maxErrors).map(asIssue)) {
    if (!isSaid(issue)) errors.push(issue);
    else addCure(errors, issue);
  }
  const result = { valid: errors.length === 0, errors: errors.slice(0, limits.maxErrors) };
  let warnings: readonly SchemaWarning[] | undefined;
  function get(): readonly SchemaWarning[] {
    warnings ??= withinStack(() => warningsAbout(outermostNodes(linking), root, settings));
    return warnings;
  }
  const whole = errors.length >= limits.maxErrors ? { ...result, truncated: true } : result;
  return Object.defineProperty(whole, 'warnings', { get }) as unknown as CheckResult;
}
