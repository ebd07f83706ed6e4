// The functions that the generator asks for by reference.
export { areUnique } from '../../../generator/unique-items';
export { containerTest } from '../../../kernel/values/equality';
export { formatPasses, formatTest } from '../../../kernel/values/format';
export { callKeyword, refusePromise } from '../../../kernel/values/keyword-call';
export { isStackOverflow } from '../../../kernel/values/limits';
export { hasMember, isIndex } from '../../../kernel/values/members';
export { recall, retain } from '../../../kernel/values/memo';
export { countCodePoints, multipleTest } from '../../../kernel/values/scalars';
export { decoding } from '../../content/decode';
export { startPlaces } from '../../contextual-keywords/places';
export { wideNumbers } from '../../exact-numbers/wide-numbers';
export { exoticObjects } from '../../javascript-values/exotic';
export { inheritedValue } from '../../javascript-values/inherited';
export { choicePassesInMode } from '../../modes/choice';
export { findUnevaluated } from '../../unevaluated/find';
