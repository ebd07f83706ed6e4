import type { PlanContext } from '@polyschema/core';
import { defineKeyword, isObject, valueAt } from '@polyschema/core/lean';
import { entriesOf } from '../members';

export interface Discriminator {
  readonly propertyName: string;
  readonly mapping?: Readonly<Record<string, string>>;
  /** From OpenAPI 3.2 on: the branch for a tag that names no other. */
  readonly defaultMapping?: unknown;
}

const COMPONENT_NAME = /^[\w.-]+$/;

function branchReferences(context: PlanContext): string[] {
  return ['oneOf', 'anyOf']
    .flatMap((choice) => entriesOf(context.sibling(choice)))
    .map(([, branch]) => valueAt(branch, ['$ref']))
    .filter((reference) => typeof reference === 'string');
}

/** `Cat` for `#/$defs/Cat`, for `./Cat.yaml` and for `Cat#`. */
export function lastWordOf(reference: string): string {
  return reference.slice(reference.lastIndexOf('/') + 1).replace(/(\.json|\.ya?ml)?#?$/, '');
}

/** Says which branch of the choice beside it the errors are to come from. It changes no verdict; a selection does. */
export const discriminator = defineKeyword({
  name: 'discriminator',
  valueType: 'object',
  annotation: true,
  checkValue(value) {
    if (typeof valueAt(value, ['propertyName']) !== 'string') return 'must have a string as its "propertyName"';
    const mapping = valueAt(value, ['mapping']) ?? {};
    const isMapping = isObject(mapping) && entriesOf(mapping).every(([, target]) => typeof target === 'string');
    return isMapping ? undefined : 'must have an object of names or references as its "mapping"';
  },
  plan({ propertyName, mapping, defaultMapping }: Discriminator, context) {
    const references = branchReferences(context);
    const branches = new Map(references.map((reference) => [lastWordOf(reference), reference]));

    function locateName(name: string): string | undefined {
      const component = COMPONENT_NAME.test(name) ? context.locate(`#/components/schemas/${name}`) : undefined;
      const branch = branches.get(name);
      return component ?? (branch && context.locate(branch));
    }

    const locateTarget = (target: string) => locateName(target) ?? context.locate(target);
    const isBranch = (location?: string) => references.some((reference) => context.locate(reference) === location);

    // A tag comes from the data, so it is only ever a name. What the mapping gives may also be a reference.
    function locateTag(tag: string): string | undefined {
      const target = valueAt(mapping, [tag]) as string | undefined;
      const location = target === undefined ? locateName(tag) : locateTarget(target);
      return typeof defaultMapping === 'string' && !isBranch(location) ? locateTarget(defaultMapping) : location;
    }

    return { kind: 'discriminator', member: propertyName, selects: (tag, location) => locateTag(tag) === location };
  },
});
