// The files of ../../cases, imported so that every bundle carries them. A test keeps this list complete.
import annotationBranches from '../../cases/annotations/tests/branches.json';
import annotationKeywords from '../../cases/annotations/tests/keywords.json';
import outputFormats from '../../cases/output-tests/content/formats.json';
import remoteDraft4Positive from '../../cases/remotes/draft4-positive.json';
import remoteMoved from '../../cases/remotes/moved.json';
import remoteOrder from '../../cases/remotes/shop/order.json';
import remotePrice from '../../cases/remotes/shop/price.json';
import remoteStructureOnly201909 from '../../cases/remotes/structure-only-2019-09.json';
import remoteStructureOnly202012 from '../../cases/remotes/structure-only-2020-12.json';
import additionalItems from '../../cases/tests/additionalItems.json';
import additionalProperties from '../../cases/tests/additionalProperties.json';
import allOf from '../../cases/tests/allOf.json';
import anchor from '../../cases/tests/anchor.json';
import anyOf from '../../cases/tests/anyOf.json';
import booleanSchemas from '../../cases/tests/boolean-schemas.json';
import constKeyword from '../../cases/tests/const.json';
import contains from '../../cases/tests/contains.json';
import content from '../../cases/tests/content.json';
import definitions from '../../cases/tests/definitions.json';
import dependencies from '../../cases/tests/dependencies.json';
import dependentRequired from '../../cases/tests/dependentRequired.json';
import dependentSchemas from '../../cases/tests/dependentSchemas.json';
import draft3Keywords from '../../cases/tests/draft3/keywords.json';
import dynamicRef from '../../cases/tests/dynamicRef.json';
import enumKeyword from '../../cases/tests/enum.json';
import exclusiveMaximum from '../../cases/tests/exclusiveMaximum.json';
import exclusiveMinimum from '../../cases/tests/exclusiveMinimum.json';
import format from '../../cases/tests/format.json';
import id from '../../cases/tests/id.json';
import ifThenElse from '../../cases/tests/if-then-else.json';
import inheritedNames from '../../cases/tests/inherited-names.json';
import items from '../../cases/tests/items.json';
import maxContains from '../../cases/tests/maxContains.json';
import maxItems from '../../cases/tests/maxItems.json';
import maximum from '../../cases/tests/maximum.json';
import maxLength from '../../cases/tests/maxLength.json';
import maxProperties from '../../cases/tests/maxProperties.json';
import metaData from '../../cases/tests/meta-data.json';
import minContains from '../../cases/tests/minContains.json';
import minItems from '../../cases/tests/minItems.json';
import minimum from '../../cases/tests/minimum.json';
import minLength from '../../cases/tests/minLength.json';
import minProperties from '../../cases/tests/minProperties.json';
import multipleOf from '../../cases/tests/multipleOf.json';
import not from '../../cases/tests/not.json';
import oneOf from '../../cases/tests/oneOf.json';
import optionalContent from '../../cases/tests/optional/content.json';
import optionalFormats from '../../cases/tests/optional/format/formats.json';
import pattern from '../../cases/tests/pattern.json';
import patternProperties from '../../cases/tests/patternProperties.json';
import prefixItems from '../../cases/tests/prefixItems.json';
import properties from '../../cases/tests/properties.json';
import propertyNames from '../../cases/tests/propertyNames.json';
import recursiveRef from '../../cases/tests/recursiveRef.json';
import ref from '../../cases/tests/ref.json';
import refRemote from '../../cases/tests/refRemote.json';
import required from '../../cases/tests/required.json';
import schema from '../../cases/tests/schema.json';
import typeKeyword from '../../cases/tests/type.json';
import unevaluatedItems from '../../cases/tests/unevaluatedItems.json';
import unevaluatedProperties from '../../cases/tests/unevaluatedProperties.json';
import uniqueItems from '../../cases/tests/uniqueItems.json';
import v1Keywords from '../../cases/tests/v1/keywords.json';
import vocabulary from '../../cases/tests/vocabulary.json';
import type { Suite } from './suite';

export const builtInSuite: Suite = {
  name: "Polyschema's own cases (not the official suite)",
  files: {
    'annotations/tests/branches.json': annotationBranches,
    'annotations/tests/keywords.json': annotationKeywords,
    'output-tests/content/formats.json': outputFormats,
    'remotes/draft4-positive.json': remoteDraft4Positive,
    'remotes/moved.json': remoteMoved,
    'remotes/shop/order.json': remoteOrder,
    'remotes/shop/price.json': remotePrice,
    'remotes/structure-only-2019-09.json': remoteStructureOnly201909,
    'remotes/structure-only-2020-12.json': remoteStructureOnly202012,
    'tests/additionalItems.json': additionalItems,
    'tests/additionalProperties.json': additionalProperties,
    'tests/allOf.json': allOf,
    'tests/anchor.json': anchor,
    'tests/anyOf.json': anyOf,
    'tests/boolean-schemas.json': booleanSchemas,
    'tests/const.json': constKeyword,
    'tests/contains.json': contains,
    'tests/content.json': content,
    'tests/definitions.json': definitions,
    'tests/dependencies.json': dependencies,
    'tests/dependentRequired.json': dependentRequired,
    'tests/dependentSchemas.json': dependentSchemas,
    'tests/draft3/keywords.json': draft3Keywords,
    'tests/dynamicRef.json': dynamicRef,
    'tests/enum.json': enumKeyword,
    'tests/exclusiveMaximum.json': exclusiveMaximum,
    'tests/exclusiveMinimum.json': exclusiveMinimum,
    'tests/format.json': format,
    'tests/id.json': id,
    'tests/if-then-else.json': ifThenElse,
    'tests/inherited-names.json': inheritedNames,
    'tests/items.json': items,
    'tests/maxContains.json': maxContains,
    'tests/maxItems.json': maxItems,
    'tests/maxLength.json': maxLength,
    'tests/maxProperties.json': maxProperties,
    'tests/maximum.json': maximum,
    'tests/meta-data.json': metaData,
    'tests/minContains.json': minContains,
    'tests/minItems.json': minItems,
    'tests/minLength.json': minLength,
    'tests/minProperties.json': minProperties,
    'tests/minimum.json': minimum,
    'tests/multipleOf.json': multipleOf,
    'tests/not.json': not,
    'tests/oneOf.json': oneOf,
    'tests/optional/content.json': optionalContent,
    'tests/optional/format/formats.json': optionalFormats,
    'tests/pattern.json': pattern,
    'tests/patternProperties.json': patternProperties,
    'tests/prefixItems.json': prefixItems,
    'tests/properties.json': properties,
    'tests/propertyNames.json': propertyNames,
    'tests/recursiveRef.json': recursiveRef,
    'tests/ref.json': ref,
    'tests/refRemote.json': refRemote,
    'tests/required.json': required,
    'tests/schema.json': schema,
    'tests/type.json': typeKeyword,
    'tests/unevaluatedItems.json': unevaluatedItems,
    'tests/unevaluatedProperties.json': unevaluatedProperties,
    'tests/uniqueItems.json': uniqueItems,
    'tests/v1/keywords.json': v1Keywords,
    'tests/vocabulary.json': vocabulary,
  },
};
