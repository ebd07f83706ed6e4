import { sourceOf } from '../../kernel/engine/program';
import { documentsOf, type Linking, linkAlone } from '../../kernel/plan/link';
import type { Finding } from '../../kernel/schema/dialect';
import type { SchemaNode, Subschema } from '../../kernel/schema/node';
import type { Settings } from '../../kernel/schema/options';
import { type Root, resolveReference, unlessBroken } from '../../kernel/schema/resolve';
import { SchemaError, withinStack } from '../../kernel/values/exceptions';
import { isObject } from '../../kernel/values/json';
import { parsePointer, toPointer, valueAt } from '../../kernel/values/pointer';
import { joinWords, preview } from '../../kernel/values/preview';
import { printable } from '../../kernel/values/printable';
import type { SchemaWarning } from '../../kernel/values/warning';
import { optionWarnings, warningAt } from './option-warnings';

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

/** The warnings about some schemas and all in them, and about the options. */
export function warningsAbout(tops: Iterable<SchemaNode>, root: Root, settings: Settings): SchemaWarning[] {
  const { registry } = root;
  const nodes = new Set<SchemaNode>();
  for (const top of tops)
    if (!top.document.isBuiltIn && !nodes.has(top)) for (const node of nodesIn(top)) nodes.add(node);

  const resolve = (reference: string, from: Subschema) =>
    unlessBroken(() => resolveReference(registry, reference, from as SchemaNode));
  const { catalog } = registry;
  const ofSchemas = [...nodes].flatMap((node) => {
    const context = { dialects: catalog.dialects, options: settings, isRoot: node === root.node, resolve };
    const findings = [...(node.dialect.linter?.lint(node, context) ?? []), ...translatedPatterns(node)];
    return findings.map(({ code, message, path, checksLess }) => {
      const place = { document: node.document.uri, pointer: node.pointer + toPointer(path) };
      return warningAt(place, code, message, checksLess);
    });
  });
  const used = new Set([...nodes].map(({ dialect }) => dialect));
  return [...optionWarnings(settings, used, catalog, root.node), ...ofSchemas];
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

/** Hands warnings to `onWarning`, and under `strict` refuses those by which less is checked. */
export function announce(warnings: readonly SchemaWarning[], { onWarning, strict }: Settings): void {
  if (onWarning) for (const warning of warnings) onWarning(warning);
  const [first, ...more] = strict ? warnings.filter(({ checksLess }) => checksLess) : [];
  if (!first) return;
  const others = more.length > 0 ? `; and ${more.length} more` : '';
  throw new SchemaError('strict', `${first.message}${others}`, { place: first.place, warnings: [first, ...more] });
}

/**
 * The one thing that is printed unasked: that a keyword of a later draft is ignored, in a schema whose dialect nobody chose.
 * It is said once for each document.
 */
export function warnOfIgnoredDraft(linking: Linking, settings: Settings): void {
  const root = sourceOf(linking);
  const { catalog } = root.registry;
  if (catalog.settings.defaultDialect !== undefined || catalog.dialects.length < 2) return;
  for (const { unknownNames, root: top, isRecognized } of documentsOf(linking)) {
    if (isRecognized || valueAt(top.schema, ['$schema']) !== undefined) continue;
    const later = [...unknownNames].filter((name) => top.dialect.linter?.isLaterKeyword(name));
    unknownNames.clear();
    if (later.length === 0) continue;
    const isLater = ({ place, checksLess }: SchemaWarning) =>
      checksLess && later.includes(parsePointer(place.pointer).at(-1) as string);
    const warning = warningsAbout([top], root, settings).find(isLater);
    if (!warning) continue;
    const cure = `Or give the option defaultDialect: 'auto'; "onWarning" takes this message.`;
    console.warn(printable(`Polyschema: ${warning.message} (at ${warning.location}). ${cure}`));
  }
}
