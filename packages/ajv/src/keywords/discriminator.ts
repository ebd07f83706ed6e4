import type { Node } from '../compile/node';
import type { BuiltIn } from '../compile/rules';
import type { Site, Wording } from '../compile/site';
import { MissingRefError } from '../exceptions';
import type { AnySchemaObject } from '../types';
import { locate } from './references';

function definitionOf({ scope }: Site, branch: AnySchemaObject): AnySchemaObject {
  if (!branch?.$ref || scope.compiler.hasRules(branch, '$ref')) return branch;
  const target = locate(scope, branch.$ref);
  if (!target) throw new MissingRefError(scope.opts.uriResolver, scope.baseId, branch.$ref);
  return target.schema as AnySchemaObject;
}

/** The values of the tag that select each branch. */
function tagValuesOf(site: Site, tag: string): string[][] {
  const requiresTag = ({ required }: AnySchemaObject) => Array.isArray(required) && required.includes(tag);
  const branches = (site.schema.oneOf as AnySchemaObject[]).map((branch) => definitionOf(site, branch));
  const seen = new Set<unknown>();
  const values = branches.map((branch) => {
    const member = branch?.properties?.[tag];
    if (typeof member !== 'object')
      throw new Error(`discriminator: oneOf subschemas (or referenced schemas) must have "properties/${tag}"`);
    const own = member.const ? [member.const] : member.enum;
    if (!own) throw new Error(`discriminator: "properties/${tag}" must have "const" or "enum"`);
    for (const value of own) {
      if (typeof value !== 'string' || seen.has(value))
        throw new Error(`discriminator: "${tag}" values must be unique strings`);
      seen.add(value);
    }
    return own;
  });
  if (!requiresTag(site.schema) && !branches.every(requiresTag))
    throw new Error(`discriminator: "${tag}" must be required`);
  return values;
}

function wording(tag: string, tagValue: unknown): Wording {
  if (typeof tagValue !== 'string') return [{ error: 'tag', tag, tagValue }, `tag "${tag}" must be string`];
  return [{ error: 'mapping', tag, tagValue }, `value of tag "${tag}" must be in oneOf`];
}

export const discriminator: BuiltIn = {
  keyword: 'discriminator',
  type: 'object',
  schemaType: 'object',
  build(site) {
    const { propertyName: tag, mapping } = site.value;
    if (typeof tag !== 'string') throw new Error('discriminator: requires propertyName');
    if (mapping) throw new Error('discriminator: mapping is not supported');
    if (!site.schema.oneOf) throw new Error('discriminator: requires oneOf keyword');
    const choice = site.sibling('oneOf');
    const branches = tagValuesOf(site, tag).map((values, index) => ({ values, node: choice.inPlace(index) }));
    const byValue = new Map<unknown, Node>(
      branches.flatMap(({ values, node }) => values.map((value) => [value, node] as const)),
    );
    return {
      check(place, run, evaluated) {
        const node = byValue.get(place.value[tag]);
        return node ? node.apply(place, run, evaluated) : site.fail(run, place, wording(tag, place.value[tag]));
      },
      translation: (translate) => ({
        anyOf: [
          { not: { type: 'object' } },
          ...branches.map(({ values, node }) => ({
            type: 'object',
            required: [tag],
            properties: { [tag]: { enum: values } },
            allOf: [translate(node)],
          })),
        ],
      }),
    };
  },
};
