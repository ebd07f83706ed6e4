import { sourceOf } from '../../kernel/engine/program';
import { documentsOf, type Linking, linkAlone } from '../../kernel/plan/link';
import { remember } from '../../kernel/plan/store';
import type { Finding, LintContext } from '../../kernel/schema/dialect';
import type { SchemaNode, Subschema } from '../../kernel/schema/node';
import type { Settings } from '../../kernel/schema/options';
import { type Root, resolveReference, unlessBroken } from '../../kernel/schema/resolve';
import { withinStack } from '../../kernel/values/exceptions';
import { isObject } from '../../kernel/values/json';
import { parsePointer, toPointer, valueAt } from '../../kernel/values/pointer';
import { joinWords, preview } from '../../kernel/values/preview';
import type { SchemaWarning } from '../../kernel/values/warning';
import { tell, warningAt } from '../walking/tell';
import { optionWarnings } from './option-warnings';

/** A schema and all the subschemas in it, in the order of the document. */
export function nodesIn(root: SchemaNode): SchemaNode[] {
  const nodes: SchemaNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (let index = node.children.length - 1; index >= 0; index--) pending.push(node.children[index] as SchemaNode);
  }
  return nodes;
}

function translatedPatterns({ schema, dialect, hiddenBy, problems, resource }: SchemaNode): Finding[] {
  const { translatePattern, keywords } = dialect;
  if (!translatePattern || resource.active.options.regex || hiddenBy || problems || !isObject(schema)) return [];
  return Object.entries(schema).flatMap(([name, value]) => {
    const sources = (value !== undefined && keywords.get(name)?.patterns?.(value)) || [];
    return sources.flatMap((source) => {
      const { translated } = translatePattern(source);
      const message = `The pattern ${preview(source)} has ${joinWords(translated, 'and')}, which ECMAScript lacks. It is translated here, but other validators may read it as plain text`;
      return translated.length > 0 ? { code: 'translated-pattern', message, path: [name], checksLess: false } : [];
    });
  });
}

function findingsIn(
  nodes: Iterable<SchemaNode>,
  { registry, node: root }: Root,
  options: Settings,
  find: (node: SchemaNode, context: LintContext) => Finding[],
): SchemaWarning[] {
  const resolve = (reference: string, from: Subschema) =>
    unlessBroken(() => resolveReference(registry, reference, from as SchemaNode));
  const { dialects } = registry.catalog;
  return [...nodes].flatMap((node) =>
    find(node, { dialects, options, isRoot: node === root, resolve }).map(({ code, message, path, checksLess }) => {
      const place = { document: node.document.uri, pointer: node.pointer + toPointer(path) };
      return warningAt(place, code, message, checksLess);
    }),
  );
}

/** The warnings about some schemas and all in them, and about the options. */
export function warningsAbout(tops: Iterable<SchemaNode>, root: Root, settings: Settings): SchemaWarning[] {
  const nodes = new Set<SchemaNode>();
  for (const top of tops)
    if (!top.document.isBuiltIn && !nodes.has(top)) for (const node of nodesIn(top)) nodes.add(node);

  const ofSchemas = findingsIn(nodes, root, settings, (node, context) => [
    ...(node.dialect.linter?.lint(node, context) ?? []),
    ...translatedPatterns(node),
  ]);
  const used = new Set([...nodes].map(({ dialect }) => dialect));
  return [...optionWarnings(settings, used, root.registry.catalog, root.node), ...ofSchemas];
}

/** The warnings about all that a schema holds or reaches. */
export function warningsOfSchema(root: Root, settings: Settings): SchemaWarning[] {
  return withinStack(() =>
    warningsAbout(
      [...linkAlone(root, settings).targets].map(({ origin }) => origin),
      root,
      settings,
    ),
  );
}

const lookedThrough = /* @__PURE__ */ new WeakSet<SchemaNode>();

function unknownNamesIn(top: SchemaNode): Set<string> {
  const names = new Set<string>();
  for (const { schema, dialect } of nodesIn(top))
    if (isObject(schema)) for (const name in schema) if (!dialect.keywords.has(name)) names.add(name);
  return names;
}

/** Says that a keyword of a later draft is ignored, in a schema whose dialect nobody chose. It does so once for each document. */
export function warnOfIgnoredDraft(linking: Linking, settings: Settings): void {
  const root = sourceOf(linking);
  const { catalog } = root.registry;
  if (catalog.settings.defaultDialect !== undefined || catalog.dialects.length < 2) return;
  for (const { root: top, isRecognized } of documentsOf(linking)) {
    if (isRecognized || valueAt(top.schema, ['$schema']) !== undefined || lookedThrough.has(top)) continue;
    lookedThrough.add(top);
    const later = [...unknownNamesIn(top)].filter((name) => top.dialect.linter?.isLaterKeyword(name));
    if (later.length === 0) continue;
    const isLater = ({ place, checksLess }: SchemaWarning) =>
      checksLess && later.includes(parsePointer(place.pointer).at(-1) as string);
    const warning = warningsAbout([top], root, settings).find(isLater);
    if (warning) tell(settings, warning, "Or give the option defaultDialect: 'auto'; ");
  }
}

/** Says that the mode will let a marked value through. Each subschema is looked at once, by the first validator to reach it. */
export function warnOfIgnoredMarks(linking: Linking, settings: Settings): void {
  const nodes = new Set<SchemaNode>();
  for (const target of linking.targets) remember('looked for ignored marks', [target], () => nodes.add(target.origin));
  for (const { children } of nodes) for (const child of children) if (child.target !== 'none') nodes.add(child);
  const [first, ...more] = findingsIn(
    nodes,
    sourceOf(linking),
    settings,
    (node, context) => node.dialect.linter?.findIgnoredMarks?.(node, context) ?? [],
  );
  const others = more.length > 0 ? `So are ${more.length} more. ` : '';
  if (first) tell(settings, first, `${others}The mode "${settings.mode}" lets such a value through; `);
}
