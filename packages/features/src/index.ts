// Every export is a feature for the option `use` of a lean entry.
export {
  asynchronous,
  codegen,
  contextualKeywords,
  cyclicSchemas,
  dynamicReferences,
  errors,
  exactNumbers,
  fastChoices,
  fastErrors,
  inspection,
  internationalUris,
  javascriptValues,
  loading,
  modes,
  normalizing,
  standardSchema,
  unevaluated,
} from '@polyschema/core/features';
export { annotations, checking, content, foreignPatterns, metaSchemas, output, warnings } from './completed';
export { allFormats, commonFormats, openapiFormats } from './formats';
