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

/** What an emitted module needs of its plug-ins: a keyword, a format, a decoder or the regular expression engine. */
export function findExtension(sets: readonly EngineOptions[], kind: string, name: string): unknown {
  for (const options of [...sets].reverse()) {
    const owners = [...(options.vocabularies ?? []), ...(options.dialects ?? [])];
    const keywords: Keyword[] = [
      ...(options.keywords ?? []),
      ...owners.flatMap((owner) => [...owner.keywords.values()]),
    ];
    const tables: Record<string, (object | undefined)[]> = {
      keyword: keywords.map((keyword) => (keyword.validate ?? keyword.transform) && { [keyword.name]: keyword }),
      format: [options.formats, ...(options.dialects ?? []).map((dialect) => dialect.formats)],
      decoder: [options.contentEncodings, options.contentMediaTypes],
      option: [options],
    };
    const table = tables[kind]?.find((candidate) => candidate && Object.hasOwn(candidate, name));
    if (table) return (table as Record<string, unknown>)[name];
  }
  const error = new Error(`This validator needs the ${kind} "${name}": hand it to create() in a set of engine options`);
  throw Object.assign(error, { name: 'SchemaError', code: 'invalid-option' });
}
