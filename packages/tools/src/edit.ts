export { type Combinator, combine, mergeDefinitions } from './edit/combine';
export {
  addDefinition,
  declareDefinition,
  fillDefinition,
  findDefinition,
  hasDefinition,
  listDefinitions,
  referenceTo,
  removeDefinition,
  replaceDefinition,
} from './edit/definitions';
export type { MergeOptions } from './edit/pool';
export { type PruneOptions, prune } from './edit/prune';
