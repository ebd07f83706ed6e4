import { defineKeyword, type PlanContext, valueAt } from '@polyschema/core';
import { isObject } from '@polyschema/core/toolkit';
import { entriesOf } from '../members';

interface Discriminator {
  readonly propertyName: string;
  readonly mapping?: Readonly<Record<string, string>>;
}

const COMPONENT_NAME = /^[\w.-]+$/;

/** The references of the branches by their last word: `Cat` for `#/$defs/Cat` and for `./Cat.yaml`. */
function branchesByName(context: PlanContext): Map<string, string> {
  const references = ['oneOf', 'anyOf']
    .flatMap((choice) => entriesOf(context.sibling(choice)))
    .map(([, branch]) => valueAt(branch, ['$ref']))
    .filter((reference) => typeof reference === 'string');
  const nameOf = (reference: string) => reference.slice(reference.lastIndexOf('/') + 1).replace(/\.(json|ya?ml)$/, '');
  return new Map(references.map((reference) => [nameOf(reference), reference]));
}

/** Says which branch of the choice beside it the errors are to come from. It never changes the verdict. */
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
  plan({ propertyName, mapping }: Discriminator, context) {
    const branches = branchesByName(context);

    function locateName(name: string): string | undefined {
      const component = COMPONENT_NAME.test(name) ? context.locate(`#/components/schemas/${name}`) : undefined;
      const branch = branches.get(name);
      return component ?? (branch && context.locate(branch));
    }

    // A tag comes from the data, so it is only ever a name. What the mapping gives may also be a reference.
    function locateTag(tag: string): string | undefined {
      const target = valueAt(mapping, [tag]) as string | undefined;
      return target === undefined ? locateName(tag) : (locateName(target) ?? context.locate(target));
    }

    return { kind: 'discriminator', member: propertyName, selects: (tag, location) => locateTag(tag) === location };
  },
});
