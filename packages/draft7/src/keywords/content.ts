import { type Decoder, defineKeyword, type PlanContext, valueAt } from '@polyschema/core';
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
function content(name: string, decodersOf: (value: string, context: PlanContext) => ReturnType<typeof find>[]) {
  return defineKeyword({
    name,
    appliesTo: 'string',
    annotation: true,
    checkValue: (value, { options }) =>
      options.assertContent && typeof value !== 'string' ? 'must be a string' : undefined,
    plan(value: string, context) {
      if (!context.options.assertContent) return undefined;
      const decoders = decodersOf(value, context);
      return decoders.every((decoder) => decoder !== undefined)
        ? { kind: 'decode', decoders, schema: undefined }
        : undefined;
    },
  });
}

export const contentEncoding = content('contentEncoding', (name, context) => [findEncoding(name, context)]);

export const contentMediaType = content('contentMediaType', (name, context) => {
  const encoding = context.sibling('contentEncoding');
  return [...(encoding === undefined ? [] : [findEncoding(encoding, context)]), findMediaType(name, context)];
});
