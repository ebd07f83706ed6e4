// What the keywords for content check under `assertContent`. Later drafts and the feature `content` share them.
import type { Decoder, Keyword, PlanContext, PlannedSchema, Step } from '@polyschema/core';
import { valueAt } from '@polyschema/core/lean';
import { contentEncodings, contentMediaTypes } from '@polyschema/formats';

/** The decoder of the first of these names that the engine, or else the built-in table, has. */
function find(names: readonly string[], ...tables: (object | undefined)[]) {
  for (const name of names) {
    const decode = tables.map((table) => valueAt(table, [name]) as Decoder | undefined).find(Boolean);
    if (decode) return { name, decode };
  }
  return undefined;
}

function findEncoding(name: unknown, { options }: PlanContext) {
  return find([String(name), String(name).toLowerCase()], options.contentEncodings, contentEncodings);
}

/** `application/ld+json; charset=utf-8` is looked up as `application/ld+json`, and then as `+json`. */
function findMediaType(name: unknown, { options }: PlanContext) {
  const type = (String(name).split(';')[0] as string).trim().toLowerCase();
  return find([type, type.slice(type.lastIndexOf('+'))], options.contentMediaTypes, contentMediaTypes);
}

/** Content that the engine has no decoder for passes, like an unknown format. */
function decodeStep(
  context: PlanContext,
  encoding: unknown,
  mediaType?: unknown,
  schema?: PlannedSchema,
): Step | undefined {
  if (!context.options.assertContent) return undefined;
  const decoders = [
    ...(encoding === undefined ? [] : [findEncoding(encoding, context)]),
    ...(mediaType === undefined ? [] : [findMediaType(mediaType, context)]),
  ];
  return decoders.every((decoder) => decoder !== undefined) ? { kind: 'decode', decoders, schema } : undefined;
}

/** The `plan` of each of those keywords. */
export const contentPlans = {
  contentEncoding: (name, context) => decodeStep(context, name),
  contentMediaType: (name, context) => decodeStep(context, context.sibling('contentEncoding'), name),
  contentSchema: (_, context) =>
    decodeStep(context, context.sibling('contentEncoding'), context.sibling('contentMediaType'), context.subschema()),
} satisfies Record<string, Keyword['plan']>;
