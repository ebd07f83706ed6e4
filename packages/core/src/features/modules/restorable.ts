// The features that an emitted module may import, under the names that it uses for them.
export { asynchronous as moduleAsynchronous } from '../asynchronous';
export { content as moduleContent } from '../content';
export { contextualKeywords as moduleContextualKeywords } from '../contextual-keywords';
export { errors as moduleErrors } from '../errors';
export { exactNumbers as moduleExactNumbers } from '../exact-numbers';
export { javascriptValues as moduleJavascriptValues } from '../javascript-values';
export { modes as moduleModes } from '../modes';
export { normalizing as moduleNormalizing } from '../normalizing';
export { unevaluated as moduleUnevaluated } from '../unevaluated';
