// What an emitted module may name. The build turns these, and all that they use, into the text in `sources.generated.ts`.
// Import only the type of this file: the engine itself needs none of it.

export { findDuplicate } from '../../../kernel/values/equality';
export { typeNameOf } from '../../../kernel/values/json';
export { memberNames } from '../../../kernel/values/members';
export {
  fixedSentence,
  sentenceWithActual,
  sentenceWithAdvice,
  sentenceWithPair,
  sentenceWithType,
} from '../../errors/sentence-forms';
export { findExtension, pluginOptions } from '../plugins';
export { carriedNormalize, carriedValidate, wholeExplainer, withContext } from './calls';
export { compactExplainer } from './compact-explainer';
export { phraseFrom } from './phrase-table';
export { carriedPlan } from './plan';
export { restoreSecrets } from './secrets';
export * from './verdict-helpers';
