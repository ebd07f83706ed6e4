import type { Keyword } from '../../kernel/schema/keyword';
import type { EngineOptions } from '../../kernel/schema/options';

/**
 * The sets of engine options that a plug-in module stands for. Its default export is a set of options, a dialect,
 * a vocabulary, a keyword, or an array of these; it may also export options by name.
 */
export function pluginOptions(exported: unknown): EngineOptions[] {
  if (Array.isArray(exported)) return exported.flatMap(pluginOptions);
  if (typeof exported !== 'object' || exported === null) return [];
  if ('metaSchemas' in exported && 'uri' in exported) return [{ dialects: [exported as never] }];
  if ('uri' in exported) return [{ vocabularies: [exported as never] }];
  if ('name' in exported) return [{ keywords: [exported as never] }];
  const named = Object.entries(exported).filter(([name]) => name !== 'default');
  const main = pluginOptions((exported as { default?: unknown }).default);
  return named.length > 0 ? [Object.fromEntries(named), ...main] : main;
}

/**
 * What an emitted module needs of its plug-ins: a keyword, a format, a decoder or the regular expression engine. As in
 * the engine, an option wins over a vocabulary, that over the dialect of the given URI, and a later one over an earlier.
 */
export function findExtension(sets: readonly EngineOptions[], kind: string, name: string, uri?: string): unknown {
  const given = sets.flatMap((options) => options.dialects ?? []);
  const dialects = [...given, ...given.filter((dialect) => dialect.uri === uri)];
  const owners = [...dialects, ...sets.flatMap((options) => options.vocabularies ?? [])];
  const keywords: Keyword[] = [
    ...owners.flatMap((owner) => [...owner.keywords.values()]),
    ...sets.flatMap((options) => options.keywords ?? []),
  ];
  const tables: Record<string, readonly (object | undefined)[]> = {
    keyword: keywords.map((keyword) => (keyword.validate ?? keyword.transform) && { [keyword.name]: keyword }),
    format: [...dialects, ...sets].map(({ formats }) => formats),
    decoder: sets.flatMap((options) => [options.contentMediaTypes, options.contentEncodings]),
    message: sets.map(({ messages }) => messages),
    phrase: sets.map(({ messages }) => messages?.phrases),
    option: sets,
  };
  for (const table of [...(tables[kind] ?? [])].reverse()) {
    const found = table && Object.hasOwn(table, name) ? (table as Record<string, unknown>)[name] : undefined;
    if (found !== undefined) return found;
  }
  const error = new Error(`This validator needs the ${kind} "${name}": hand it to create() in a set of engine options`);
  throw Object.assign(error, { name: 'SchemaError', code: 'invalid-option' });
}
