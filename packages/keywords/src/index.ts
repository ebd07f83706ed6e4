export { dataReferences } from './data-references/vocabulary';
export { errorMessages } from './error-messages';
export type { FormatComparison } from './format-comparisons';
export { createFormatLimits, formatLimits } from './format-limits';
export { createInstanceofKeyword, instanceofKeyword, typeofKeyword } from './javascript-types';
export { createRegexpKeyword, regexpKeyword } from './regexp';
export { createTransforms, transforms } from './transforms';
export { uniqueItemProperties } from './unique-item-properties';
