import type { Linter } from '@polyschema/core';
import { adviseOnDialect, adviseOnField, adviseOnOption, adviseOnReference, adviseOnValue } from './advice';
import { SINCE_DRAFT_4 } from './drafts';
import { guessDialect } from './guess-dialect';
import { findIgnoredMarks } from './ignored-marks';
import { lint } from './lint';

/** The rules as a dialect takes them. */
export const linter: Linter = {
  lint,
  guessDialect,
  findIgnoredMarks,
  isLaterKeyword: (name) => SINCE_DRAFT_4.test(name),
  adviseOnDialect,
  adviseOnReference,
  adviseOnValue,
  adviseOnOption,
  adviseOnField,
};
